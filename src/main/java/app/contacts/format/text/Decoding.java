package app.contacts.format.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Turns raw lines into text.
 *
 * @param legacy for what is not UTF-8
 * @param trustUtf8 whether a line that is well-formed UTF-8 is taken as such
 */
public record Decoding(Charset legacy, boolean trustUtf8) {

	/** A letter with accents after it, but not the n of an escaped line break. */
	private static final Pattern DECOMPOSED = Pattern.compile("(?<!\\\\)\\p{L}\\p{M}+|[\\u1100-\\u11FF]+");

	public String decode(String raw) {
		Utf8Count utf8 = Utf8Count.count(raw);
		if (utf8.isAscii()) {
			return raw;
		}
		if (this.trustUtf8 && utf8.hasStrayBytes()) {
			return composed(decodeMixed(raw));
		}
		return composed(as(raw, (this.trustUtf8 && utf8.bad() == 0) ? StandardCharsets.UTF_8 : this.legacy));
	}

	/** A declared charset is wrong once the file has been saved again as UTF-8. */
	public String decode(String raw, Charset declared) {
		Utf8Count utf8 = Utf8Count.count(raw);
		boolean savedAgain = utf8.bad() == 0 && utf8.good() > 0 && (this.trustUtf8 || isSingleByte(declared));
		return composed(as(raw, savedAgain ? StandardCharsets.UTF_8 : declared));
	}

	private String decodeMixed(String raw) {
		StringBuilder text = new StringBuilder();
		int start = 0;
		int at = 0;
		while (at < raw.length()) {
			int length = Utf8Count.lengthAt(raw, at);
			if (length == 0) {
				text.append(as(raw.substring(start, at), StandardCharsets.UTF_8))
					.append(as(raw.substring(at, at + 1), this.legacy));
				start = at + 1;
			}
			at += Math.max(length, 1);
		}
		return text.append(as(raw.substring(start), StandardCharsets.UTF_8)).toString();
	}

	/** macOS writes an accent apart from its letter. */
	private static String composed(String text) {
		if (Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
			return text;
		}
		return DECOMPOSED.matcher(text).replaceAll((it) -> Normalizer.normalize(it.group(), Normalizer.Form.NFC));
	}

	static String as(String raw, Charset charset) {
		return new String(raw.getBytes(StandardCharsets.ISO_8859_1), charset);
	}

	static boolean isSingleByte(Charset charset) {
		return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
	}

}
