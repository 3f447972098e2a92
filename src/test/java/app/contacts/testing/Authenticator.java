package app.contacts.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.imageio.ImageIO;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import org.apache.commons.codec.binary.Base32;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A phone's app, which learns its key from the QR code. It shares no arithmetic with the
 * product.
 */
public record Authenticator(Person owner, String key, List<String> recoveryCodes) {

	/** Turns the second factor on, in a browser that is signed in. */
	public static Authenticator setUp(Person owner, Client browser, String password) {
		String page = "/users/" + owner.account().id() + "/second-factor";
		String key = scan(browser.submit(page + "/begin", "currentPassword", password));
		List<String> codes = recoveryCodesOn(browser.post(page + "/finish", "code", code(key, Instant.now())));
		return new Authenticator(owner, key, codes);
	}

	public static Authenticator setUp(Person owner) {
		return setUp(owner, owner.browser(), TestApp.PASSWORD);
	}

	public static List<String> recoveryCodesOn(Answer page) {
		return page.expect(200).all("(?<![\\w-])(\\w{5}(-\\w{5}){3})(?![\\w-])");
	}

	public static String scan(Answer page) {
		int size = 4 * Integer.parseInt(page.all("viewBox=\"0 0 (\\d+)").get(0));
		int[] pixels = new int[size * size];
		Arrays.fill(pixels, 0xffffff);
		for (String module : page.all("M(\\d+ \\d+)h1")) {
			int[] at = Stream.of(module.split(" ")).mapToInt((number) -> 4 * Integer.parseInt(number)).toArray();
			IntStream.range(0, 16).forEach((i) -> pixels[(at[1] + i / 4) * size + at[0] + i % 4] = 0);
		}
		return scan(size, pixels);
	}

	public static String scan(byte[] screenshot) {
		try {
			BufferedImage image = ImageIO.read(new ByteArrayInputStream(screenshot));
			// Without the rounded corners, through which the page shows.
			int size = Math.min(image.getWidth(), image.getHeight()) - 16;
			return scan(size, image.getRGB(8, 8, size, size, null, 0, size));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static String scan(int size, int[] pixels) {
		try {
			String uri = new QRCodeReader()
				.decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(size, size, pixels))),
						Map.of(DecodeHintType.PURE_BARCODE, true))
				.getText();
			assertThat(uri).matches("otpauth://totp/Contacts:[^?]+\\?secret=[A-Z2-7]{32}&issuer=Contacts");
			return uri.replaceFirst(".*secret=(\\w+).*", "$1");
		}
		catch (ReaderException ex) {
			throw new AssertionError("The QR code cannot be read", ex);
		}
	}

	public static String code(String key, Instant time) {
		try {
			Mac mac = Mac.getInstance("HmacSHA1");
			mac.init(new SecretKeySpec(new Base32().decode(key), "HmacSHA1"));
			byte[] digest = mac.doFinal(ByteBuffer.allocate(8).putLong(time.getEpochSecond() / 30).array());
			return "%06d".formatted((ByteBuffer.wrap(digest).getInt(digest[19] & 15) & 0x7fffffff) % 1_000_000);
		}
		catch (GeneralSecurityException ex) {
			throw new IllegalStateException(ex);
		}
	}

	/** A code that works, as if a few minutes had passed since the last one was used. */
	public String freshCode() {
		this.owner.app()
			.jdbc()
			.sql("UPDATE second_factor SET last_step = last_step - 10 WHERE account_id = ?")
			.param(this.owner.account().id())
			.update();
		return code(this.key, Instant.now());
	}

	/** Takes both steps. */
	public Client signIn(Client browser, String password) {
		assertThat(browser.post("/login", "username", this.owner.name(), "password", password).location())
			.isEqualTo("/login/code");
		assertThat(browser.post("/login/code", "code", freshCode()).expect(302).location()).doesNotContain("/login");
		return browser;
	}

	public Client browser() {
		return signIn(this.owner.app().stranger(), TestApp.PASSWORD);
	}

}
