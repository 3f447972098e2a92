package app.contacts.attachment;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;

import app.contacts.access.ContactId;
import app.contacts.card.ContentLines;
import app.contacts.history.TrashPurge;
import app.contacts.support.Timestamps;
import app.contacts.testing.Client;
import app.contacts.testing.Images;
import app.contacts.testing.Statements;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class AttachmentTest extends WithABook {

	private static final byte[] JPEG = Images.noise(700, 500, 1);

	@Test
	void aPhotoIsStoredOnceApartFromTheCardAndItsVersions() {
		ContactId id = this.owner.add(this.book, "Pia Lenz", Images.photoLine(JPEG));
		for (String title : List.of("Baker", "Miller", "Mayor")) {
			this.owner.api()
				.json("PUT", "/api/v1" + id.path(), "{'name': 'Pia Lenz', 'title': '" + title + "'}")
				.expect(200);
		}
		assertThat(bytes("vcard", "contact_card", id) + bytes("vcard", "contact_version", id)).isLessThan(2_000);
		assertThat(bytes("content", "contact_file", id)).isEqualTo(JPEG.length);

		this.owner.browser().submit(id.path() + "/photo/delete");
		this.owner.browser().submit(id.path() + "/history/1/restore");
		assertThat(this.owner.api().get("/api/v1" + id.path() + "/photo").response().body()).isEqualTo(JPEG);
		assertThat(bytes("content", "contact_file", id)).isEqualTo(JPEG.length);
	}

	@Test
	void everySpellingOfAFileComesBackByteForByte() {
		String base64 = Base64.getEncoder().encodeToString(JPEG);
		List<String> lines = Stream
			.of("PHOTO;ENCODING=b;TYPE=JPEG:" + base64,
					"item1.LOGO;X-NAME=\"Müller: 山田\":data:image/jpeg;base64\\," + base64,
					"SOUND;ENCODING=b:" + base64.substring(0, 4_001),
					"KEY:-----BEGIN 🙂\\n" + base64.substring(0, 2_000) + " ",
					"X-MS-CARDPICTURE;ENCODING=b:" + base64.substring(0, 2_002), "NOTE:" + "🙂<&".repeat(20_000))
			.map((line) -> {
				StringBuilder folded = new StringBuilder();
				ContentLines.appendFolded(line, folded);
				return folded.substring(0, folded.length() - 2);
			})
			.toList();
		ContactId id = this.owner.add(this.book, "Pia Lenz",
				Stream.concat(Stream.of("UID:pia"), lines.stream()).toArray(String[]::new));
		String whole = "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Pia Lenz\r\nN:;;;;\r\nUID:pia\r\n" + String.join("\r\n", lines)
				+ "\r\nEND:VCARD\r\n";
		String collection = "/dav/addressbooks/" + this.owner.name() + "/" + this.book.value() + "/";

		assertThat(bytes("vcard", "contact_card", id)).isLessThan(140_000);
		assertThat(this.owner.browser().get(id.path() + "/export?format=vcf").body().equals(whole)).isTrue();
		Client device = this.owner.withAppPassword(true);
		// vCard 3.0 has no data: links.
		StringBuilder logo = new StringBuilder();
		ContentLines.appendFolded("item1.LOGO;X-NAME=\"Müller: 山田\";ENCODING=b;TYPE=JPEG:" + base64, logo);
		String served = whole.replace(lines.get(1) + "\r\n", logo);
		assertThat(device.get(collection + "pia.vcf").expect(200).body().equals(served)).isTrue();
		String report = device.with("Depth", "1")
			.send("REPORT", collection,
					"<addressbook-query xmlns='urn:ietf:params:xml:ns:carddav'><prop xmlns='DAV:'>"
							+ "<address-data xmlns='urn:ietf:params:xml:ns:carddav'/></prop></addressbook-query>")
			.expect(207)
			.body();
		assertThat(HtmlUtils.htmlUnescape(report).contains(">" + served + "</card:address-data>")).isTrue();
	}

	@Test
	void listsPagesAndThumbnailsReadNoPhoto() {
		ContactId id = this.owner.add(this.book, "Pia Lenz", Images.photoLine(JPEG));
		Client browser = this.owner.browser();
		assertThat(Statements.during(() -> {
			assertThat(browser.get("/contacts").body()).contains(id.path() + "/photo?size=thumbnail");
			browser.get(id.path()).expect(200);
			this.owner.api().get("/api/v1/contacts").expect(200);
			this.owner.api().get("/api/v1" + id.path()).expect(200);
			assertThat(browser.get(id.path() + "/photo?size=thumbnail").expect(200).response().body())
				.hasSizeLessThan(4_500);
			browser.with("If-None-Match", "\"1\"").get(id.path() + "/photo").expect(304);
		})).isNotEmpty().noneMatch((statement) -> statement.contains("contact_file"));
	}

	@Test
	void aPageOfLongCardsEndsEarlyAndTheNextGoesOn() {
		IntStream.range(0, 11)
			.forEach((i) -> this.owner.add(this.book, "Long " + i, "NOTE:" + "words ".repeat(150_000)));
		List<Integer> sizes = new ArrayList<>();
		String after = "";
		do {
			JsonNode page = this.owner.api().get("/api/v1/contacts?q=long&after=" + after).expect(200).json();
			sizes.add(page.get("items").size());
			after = page.get("next").asString("");
		}
		while (!after.isEmpty());
		assertThat(sizes).containsExactly(5, 5, 1);
	}

	@Test
	void aPurgeTakesFilesAndPicturesAlong() {
		ContactId id = this.owner.add(this.book, "Pia Lenz", Images.photoLine(JPEG));
		this.owner.api().send("DELETE", "/api/v1" + id.path(), "").expect(204);
		this.app.jdbc()
			.sql("UPDATE contact SET deleted_at = ? WHERE id = ?")
			.params(Timestamps.now().minusDays(31), id.value())
			.update();
		this.app.bean(TrashPurge.class).tidyUp();
		assertThat(bytes("content", "contact_file", id) + bytes("medium", "contact_picture", id)).isZero();
	}

	private long bytes(String column, String table, ContactId id) {
		return this.app.jdbc()
			.sql("SELECT COALESCE(SUM(OCTET_LENGTH(" + column + ")), 0) FROM " + table + " WHERE contact_id = ?")
			.param(id.value())
			.query(Long.class)
			.single();
	}

}
