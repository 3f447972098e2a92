package app.contacts.support;

import java.util.Locale;

import org.jspecify.annotations.Nullable;

/** Checks and trims short texts on their way into a column. */
public final class Texts {

	private Texts() {
	}

	/**
	 * The trimmed name, or a {@link Problem} if it is empty, too long or not one line.
	 */
	public static String requireName(String field, @Nullable String typed, int maxLength) {
		String name = (typed != null) ? typed.strip() : "";
		if (name.isEmpty()) {
			throw Problem.invalid(field, "Enter a name.");
		}
		if (name.length() > maxLength) {
			throw Problem.invalid(field, "A name has at most " + maxLength + " characters.");
		}
		if (!line(name, maxLength).equals(name)) {
			throw Problem.invalid(field, "A name cannot contain line breaks or control characters.");
		}
		return name;
	}

	/** The text on one line, cut between characters to at most this length. */
	public static String line(String text, int maxLength) {
		int end = Math.min(text.length(), maxLength);
		if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
			end--;
		}
		// No pattern: this runs for every word that is indexed.
		String line = text.substring(0, end);
		for (int at = 0; at < end; at++) {
			if (isControl(line.charAt(at))) {
				line = line.replace(line.charAt(at), ' ');
			}
		}
		return line;
	}

	private static boolean isControl(char c) {
		return Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xFFFE;
	}

	/** "1 contact", "1,200 contacts". */
	public static String count(long number, String noun) {
		return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, (number == 1) ? "" : "s");
	}

}
