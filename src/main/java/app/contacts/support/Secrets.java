package app.contacts.support;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Random tokens and digests. */
public final class Secrets {

	/** Without characters that look alike, because people type these on phones. */
	private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

	private static final Pattern SHAPE = Pattern.compile("[%1$s]{5}(-[%1$s]{5}){4}".formatted(ALPHABET));

	private static final SecureRandom RANDOM = new SecureRandom();

	private Secrets() {
	}

	/** Five groups of five characters: about 123 bits. */
	public static String random() {
		StringBuilder token = new StringBuilder();
		for (int i = 0; i < 25; i++) {
			token.append((i > 0 && i % 5 == 0) ? "-" : "").append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
		}
		return token.toString();
	}

	/** Whether {@link #random()} could have made this. */
	public static boolean looksRandom(String text) {
		return SHAPE.matcher(text).matches();
	}

	public static String sha256(String text) {
		return sha256(text.getBytes(StandardCharsets.UTF_8));
	}

	public static String sha256(byte[] bytes) {
		try {
			return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
		}
		catch (GeneralSecurityException ex) {
			throw new IllegalStateException("Every Java platform has SHA-256", ex);
		}
	}

	public static String sign(String key, String text) {
		try {
			Mac mac = Mac.getInstance("HmacSHA256");
			mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
			return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
		}
		catch (GeneralSecurityException ex) {
			throw new IllegalStateException("Every Java platform has HmacSHA256", ex);
		}
	}

}
