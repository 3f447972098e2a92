package app.contacts.card;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Plain text, and its escaped form in a vCard 3.0 value. */
public final class Text {

	private static final Pattern LINE_BREAKS = Pattern.compile("[ \\t\\n]++");

	private Text() {
	}

	/** Makes every line end an LF, and drops what PostgreSQL or XML 1.0 cannot carry. */
	public static String clean(String text) {
		int plain = 0;
		while (plain < text.length() && isPlain(text.charAt(plain))) {
			plain++;
		}
		if (plain == text.length()) {
			return text;
		}
		StringBuilder cleaned = new StringBuilder(text.length());
		text.replace("\r\n", "\n").codePoints().forEach((c) -> {
			if (c == '\r' || c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029) {
				cleaned.append('\n');
			}
			else if (c > 0xFFFF || isPlain(c)) {
				cleaned.appendCodePoint(c);
			}
		});
		return cleaned.toString();
	}

	private static boolean isPlain(int c) {
		if (c < 0x7F) {
			return c >= ' ' || c == '\n' || c == '\t';
		}
		return c >= 0xA0 && c < 0xFFFE && c != 0x2028 && c != 0x2029 && c != 0xFEFF && (c < 0xD800 || c > 0xDFFF);
	}

	/** Cleaned and trimmed. */
	public static String tidy(String text) {
		return clean(text).strip();
	}

	/** Cleaned and trimmed, with a space for each run of line breaks. */
	public static String oneLine(String text) {
		String tidy = tidy(text);
		if (tidy.indexOf('\n') < 0) {
			return tidy;
		}
		return LINE_BREAKS.matcher(tidy).replaceAll((run) -> run.group().contains("\n") ? " " : run.group());
	}

	/** Joins the parts that are not empty. */
	public static String join(String separator, String... parts) {
		StringBuilder joined = new StringBuilder();
		for (String part : parts) {
			if (!part.isEmpty()) {
				joined.append(joined.isEmpty() ? "" : separator).append(part);
			}
		}
		return joined.toString();
	}

	public static String escape(String text) {
		return escapeUri(text).replace(",", "\\,").replace(";", "\\;");
	}

	/** Commas and semicolons stay, since clients do not unescape a URI. */
	public static String escapeUri(String text) {
		return clean(text).replace("\\", "\\\\").replace("\n", "\\n");
	}

	/** A backslash that escapes nothing, as in {@code C:\Users}, is kept. */
	public static String unescape(String value) {
		if (value.indexOf('\\') < 0) {
			return value;
		}
		StringBuilder text = new StringBuilder(value.length());
		int at = 0;
		while (at < value.length()) {
			char c = value.charAt(at++);
			if (c == '\\' && at < value.length() && "nN\\,;:\"".indexOf(value.charAt(at)) >= 0) {
				char escaped = value.charAt(at++);
				c = (escaped == 'n' || escaped == 'N') ? '\n' : escaped;
			}
			text.append(c);
		}
		return text.toString();
	}

	/** How many pieces {@link #split} would give. */
	static int count(String value, char separator) {
		int pieces = 1;
		boolean escaped = false;
		for (int at = 0; at < value.length(); at++) {
			pieces += (value.charAt(at) == separator && !escaped) ? 1 : 0;
			escaped = value.charAt(at) == '\\' && !escaped;
		}
		return pieces;
	}

	/** Splits at each separator that is not escaped. The pieces stay escaped. */
	public static List<String> split(String value, char separator) {
		List<String> pieces = new ArrayList<>();
		int start = 0;
		boolean escaped = false;
		for (int at = 0; at < value.length(); at++) {
			char c = value.charAt(at);
			if (c == separator && !escaped) {
				pieces.add(value.substring(start, at));
				start = at + 1;
			}
			escaped = c == '\\' && !escaped;
		}
		pieces.add(value.substring(start));
		return pieces;
	}

}
