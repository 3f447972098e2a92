package app.contacts.factor;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import org.springframework.web.util.UriUtils;

import app.contacts.account.Account;

/**
 * A key that is being shown to its user, and counts once a code proves that their app has
 * it. It waits in the session, and is worthless to any other account.
 */
public record Enrolment(Account account, CodeKey key, Instant until) implements Serializable {

	static Enrolment begin(Account account) {
		return new Enrolment(account, CodeKey.random(), Instant.now().plus(Duration.ofMinutes(15)));
	}

	boolean isOpenTo(Account caller) {
		return caller.stamp().equals(this.account.stamp()) && Instant.now().isBefore(this.until);
	}

	/** For typing by hand. */
	public String keyInGroups() {
		return this.key.base32().replaceAll("(.{4})(?!$)", "$1 ");
	}

	public String uri() {
		return "otpauth://totp/Contacts:" + UriUtils.encode(this.account.username(), StandardCharsets.UTF_8)
				+ "?secret=" + this.key.base32() + "&issuer=Contacts";
	}

	/** Drawn in the page, so that the key has no address of its own. */
	public Drawing qrCode() {
		try {
			BitMatrix code = new QRCodeWriter().encode(uri(), BarcodeFormat.QR_CODE, 0, 0);
			StringBuilder path = new StringBuilder();
			for (int y = 0; y < code.getHeight(); y++) {
				for (int x = 0; x < code.getWidth(); x++) {
					path.append(code.get(x, y) ? "M" + x + " " + y + "h1v1h-1z" : "");
				}
			}
			return new Drawing(code.getWidth(), path.toString());
		}
		catch (WriterException ex) {
			throw new IllegalStateException("A code of this size can always be drawn", ex);
		}
	}

	/** An SVG path in a square of this size. */
	public record Drawing(int size, String path) {
	}

}
