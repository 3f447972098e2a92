package app.contacts.factor;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;

import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import org.apache.commons.codec.binary.Base32;

import app.contacts.support.Texts;

/**
 * What the server and an authenticator app share, to make the codes of RFC 6238: six
 * digits for each half minute, with SHA-1, which is all that some apps know.
 */
record CodeKey(String base32) implements Serializable {

	private static final int STEP_SECONDS = 30;

	private static final HmacOneTimePasswordGenerator CODES = new HmacOneTimePasswordGenerator();

	private static final SecureRandom RANDOM = new SecureRandom();

	static CodeKey random() {
		byte[] key = new byte[20];
		RANDOM.nextBytes(key);
		return new CodeKey(new Base32().encodeToString(key));
	}

	/** Apps show a code in groups, and keyboards capitalise. */
	static String normalize(String typed) {
		return Texts.line(typed, 100).replaceAll("[\\h-]", "").toLowerCase(Locale.ROOT);
	}

	/**
	 * The half minute whose code this is: the present one, or a neighbour for the sake of
	 * slow fingers and clocks.
	 */
	OptionalLong stepOf(String typed, Instant now) {
		byte[] code = normalize(typed).getBytes(StandardCharsets.UTF_8);
		long step = now.getEpochSecond() / STEP_SECONDS;
		return LongStream.rangeClosed(step - 1, step + 1)
			.filter((candidate) -> MessageDigest.isEqual(code, codeAt(candidate).getBytes(StandardCharsets.UTF_8)))
			.max();
	}

	private String codeAt(long step) {
		try {
			return CODES.generateOneTimePasswordString(
					new SecretKeySpec(new Base32().decode(this.base32), CODES.getAlgorithm()), step, Locale.ROOT);
		}
		catch (InvalidKeyException ex) {
			throw new IllegalStateException("HMAC takes any key", ex);
		}
	}

	@Override
	public String toString() {
		return "CodeKey";
	}

}
