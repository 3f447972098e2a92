package app.contacts.photo;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Images;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

class PhotoTest {

	private final TestApp app = TestApp.shared(Database.H2);

	private final Person owner = this.app.user("owner");

	private final BookId book = this.owner.newBook("Customers");

	private final ContactId uma = this.owner.add(this.book, "Uma Ray");

	private final String path = "/api/v1" + this.uma.path() + "/photo";

	@Test
	void aPhotoStraightFromAPhoneIsScaledAndLosesItsPlace() {
		byte[] taken = Images.withExif(Images.noise(4032, 3024, 1), 6, "52.52N 13.40E");
		assertThat(taken).hasSizeGreaterThan(6_000_000);
		Client browser = this.owner.browser();
		assertThat(
				browser.get(browser.upload(this.uma.path() + "/photo", "photo", taken).expect(302).location()).text())
			.contains("The photo is saved");

		BufferedImage stored = Images.decoded(stored(""));
		assertThat(List.of(stored.getWidth(), stored.getHeight())).containsExactly(768, 1024);
		assertThat(new String(stored(""), StandardCharsets.ISO_8859_1)).doesNotContain("Exif", "52.52N");
		assertThat(browser.get(this.uma.path() + "/export?format=vcf").response().body()).hasSizeLessThan(600_000);
	}

	@ParameterizedTest
	@CsvSource({ "1, top left", "2, top right", "3, bottom right", "4, bottom left", "5, top left", "6, top right",
			"7, bottom right", "8, bottom left" })
	void uploadsAndThumbnailsAreTurnedUpright(int orientation, String redCorner) {
		byte[] taken = Images.withExif(Images.marked(400, 300, "jpeg"), orientation, "");
		put(taken).expect(204);
		assertThat(redCorners(stored(""))).containsExactly(redCorner);

		ContactId synced = this.owner.add(this.book, "Pia Lenz", Images.photoLine(taken));
		assertThat(
				redCorners(this.owner.api().get("/api/v1" + synced.path() + "/photo?size=thumbnail").response().body()))
			.containsExactly(redCorner);
	}

	@Test
	void aCropKeepsTheChosenSquareAndIsRefusedForAnEarlierVersion() {
		put(Images.marked(400, 300, "png")).expect(204);
		Client browser = this.owner.browser();
		String crop = this.uma.path() + "/photo/crop";
		assertThat(browser.submit(crop, "version", 2, "size", 5, "x", 0, "y", 0).text()).contains("from 10 to 100");
		browser.submit(crop, "version", 2, "size", 50, "x", 0, "y", 0);
		assertThat(redCorners(stored(""))).hasSize(4);
		assertThat(redCorners(stored("?size=medium"))).hasSize(4);
		assertThat(browser.submit(crop, "version", 2, "size", 50, "x", 0, "y", 0).text())
			.contains("Nothing was changed");
		assertThat(Images.decoded(stored("")).getWidth()).isEqualTo(150);
	}

	@Test
	void anImageThatWouldDecodeToAHugeSizeIsRefusedByItsHeader() {
		byte[] png = Images.marked(10, 10, "png");
		ByteBuffer.wrap(png).putInt(16, 25_000).putInt(20, 25_000);
		byte[] gif = Images.marked(10, 10, "gif");
		int frame = new String(gif, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0\n\0\n\0");
		ByteBuffer.wrap(gif).putInt(frame + 5, -1);
		byte[] jpeg = Images.marked(10, 10, "jpeg");
		ByteBuffer.wrap(jpeg).putInt(new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\377\300") + 5, 0x4E204E20);
		for (byte[] huge : List.of(png, gif, jpeg)) {
			assertThat(put(huge).expect(400).body()).contains("megapixels");
		}
		ContactId synced = this.owner.add(this.book, "Pia Lenz", Images.photoLine(jpeg));
		assertThat(this.owner.api().get("/api/v1" + synced.path() + "/photo").response().body()).isEqualTo(jpeg);
		assertThat(redCorners(this.owner.api()
			.get("/api/v1" + synced.path() + "/photo?size=thumbnail")
			.expect(200)
			.response()
			.body())).isEmpty();
	}

	@Test
	void aWideLosslessWebpIsTaken() {
		put(Base64.getDecoder()
			.decode("UklGRloAAABXRUJQVlA4TE0AAAAvM8gCAF8AEIT/bRMCgRRu0QKBxN/0KJ7/1AEc6AAYkNPWkylMYQpTSCGFFFJIIYUU0ry/IvqfH4YHw4XhwLBhWDBMGAYMDUPBkDAEDAA="))
			.expect(204);
		assertThat(Images.decoded(stored("")).getWidth()).isEqualTo(1024);
	}

	@Test
	void whatIsNoImageIsRefusedWithItsCause() {
		assertThat(put(Arrays.copyOf(Images.marked(400, 300, "png"), 60)).expect(400).body()).contains("damaged");
		assertThat(put("\0\0\0\030ftypheic....".getBytes(StandardCharsets.ISO_8859_1)).expect(400).body())
			.contains("HEIC");
		assertThat(put(new byte[0]).expect(400).body()).contains("JPEG, PNG, GIF or WebP");
		this.owner.api().get(this.path).expect(404);
	}

	@Test
	void theApiChangesAPhotoOnlyAtTheVersionThatItIsGiven() {
		byte[] png = Images.marked(40, 30, "png");
		assertThat(put(png).expect(204).header("ETag")).isEqualTo("\"2\"");
		assertThat(stored("")).isEqualTo(png);
		this.owner.api().get(this.path + "?size=poster").expect(400);
		this.owner.api().with("If-Match", "\"1\"").send("DELETE", this.path, "").expect(412);
		this.owner.withAppPassword(true).send("DELETE", this.path, "").expect(403);
		this.owner.api().with("If-Match", "\"2\"").send("DELETE", this.path, "").expect(204);
		this.owner.api().get(this.path + "?size=thumbnail").expect(404);
	}

	private Answer put(byte[] image) {
		return this.owner.api()
			.with("Content-Type", "image/jpeg")
			.send("PUT", this.path, HttpRequest.BodyPublishers.ofByteArray(image));
	}

	private byte[] stored(String query) {
		return this.owner.api().get(this.path + query).expect(200).response().body();
	}

	private static List<String> redCorners(byte[] file) {
		BufferedImage image = Images.decoded(file);
		return Stream.of("top left", "top right", "bottom left", "bottom right")
			.filter((corner) -> new Color(image.getRGB(corner.endsWith("left") ? 3 : image.getWidth() - 4,
					corner.startsWith("top") ? 3 : image.getHeight() - 4))
				.getGreen() < 80)
			.toList();
	}

}
