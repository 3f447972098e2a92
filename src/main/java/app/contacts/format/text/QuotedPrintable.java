package app.contacts.format.text;

import java.util.regex.Pattern;

/** The encoding of vCard 2.1 for line breaks and for bytes beyond ASCII. */
public final class QuotedPrintable {

	/** How the unfolder marks the place where a value went on in the next line. */
	public static final String SOFT_BREAK = "=\n";

	private static final Pattern PLAIN_BREAK = Pattern.compile("=\n(?! )");

	private static final Pattern INDENT_IN_CHARACTER = Pattern.compile("=\n (?==[89AB])");

	private QuotedPrintable() {
	}

	/** Raw text to raw text. An equals sign that encodes nothing is kept. */
	public static String decode(String encoded) {
		String value = joined(encoded);
		StringBuilder raw = new StringBuilder(value.length());
		int at = 0;
		while (at < value.length()) {
			char c = value.charAt(at++);
			if (c == '=' && at + 1 < value.length()) {
				int high = Character.digit(value.charAt(at), 16);
				int low = Character.digit(value.charAt(at + 1), 16);
				if (high >= 0 && low >= 0) {
					c = (char) (high * 16 + low);
					at += 2;
				}
			}
			raw.append(c);
		}
		return raw.toString();
	}

	/** Some programs also indent the next line. One space alone is more likely text. */
	private static String joined(String value) {
		boolean indented = !PLAIN_BREAK.matcher(value).find()
				&& (value.indexOf(SOFT_BREAK) != value.lastIndexOf(SOFT_BREAK)
						|| INDENT_IN_CHARACTER.matcher(value).find());
		String joined = value.replace(indented ? SOFT_BREAK + " " : SOFT_BREAK, "");
		return joined.endsWith("=") ? joined.substring(0, joined.length() - 1) : joined;
	}

}
