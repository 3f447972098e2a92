package app.contacts.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises and splits the values in cells. */
public final class CellValues {

	/** How Google's files, and ours, put several values into one cell. */
	public static final String SEPARATOR = " ::: ";

	private static final int MOST_VALUES = 5_000;

	private static final int LONGEST_VALUE = 300;

	private static final String MAILBOX = "[^\\s@<>,;:()\"]+@[^\\s@<>,;:()\"]+";

	private static final Pattern EMAIL = Pattern.compile("(?i)(?:mailto:)?(" + MAILBOX + ")");

	private static final Pattern NAMED_EMAIL = Pattern
		.compile("(?!.*@.*[;,].*@)([^<>]*?) *[<(](?:mailto:)?(" + MAILBOX + ")[>)]");

	private static final Pattern QUOTED_TAG = Pattern.compile("\"\\s*,\\s*\"");

	private static final Pattern PHONE = Pattern.compile("(?i)\\+?[\\d ()./-]{7,}+(?:(?:x|ext\\.?) ?\\d+)?");

	private static final Pattern DATE_OR_AMOUNT = Pattern.compile(
			"\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|-?\\d+\\.\\d+|\\d{1,3}(\\.\\d{1,3}){3}");

	private static final Pattern LINK = Pattern.compile("(?i)(https?://|www\\.)\\S+");

	private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

	private static final Pattern SEMICOLONS = Pattern.compile(";");

	private static final Pattern LIST = Pattern.compile("[;,\n|]| / ");

	private CellValues() {
	}

	static boolean isEmail(String cell) {
		return cell.length() < LONGEST_VALUE && (EMAIL.matcher(cell).matches() || NAMED_EMAIL.matcher(cell).matches());
	}

	static boolean isPhone(String cell) {
		long digits = cell.chars().limit(LONGEST_VALUE).filter(Character::isDigit).count();
		return digits >= 7 && digits <= 20 && PHONE.matcher(cell).matches() && !DATE_OR_AMOUNT.matcher(cell).matches();
	}

	static boolean isLink(String cell) {
		return LINK.matcher(cell).matches();
	}

	/** A long number as a spreadsheet shows it: 4.47911E+11. */
	static boolean isRounded(String cell) {
		return ROUNDED.matcher(cell).matches();
	}

	/** The values between Google's separators, empty ones too. */
	static List<String> values(String cell) {
		return cell.contains(":::") ? stripped(cell.split(":::", MOST_VALUES)) : List.of(cell);
	}

	/** Splits a typed list, but only if every piece is a value of that kind. */
	static List<String> list(String cell, Predicate<String> kind) {
		// A name before an address may have a comma of its own.
		for (Pattern separator : List.of(SEMICOLONS, LIST)) {
			List<String> pieces = stripped(separator.split(cell, MOST_VALUES)).stream()
				.filter((it) -> !it.isEmpty())
				.toList();
			if (cell.length() > String.join("", pieces).length() && pieces.stream().allMatch(kind)) {
				return pieces;
			}
		}
		return List.of(cell);
	}

	/**
	 * The bare address of {@code mailto:ada@example.com} {@code Ada <ada@example.com>} or
	 * {@code Ada (ada@example.com)}.
	 */
	static String mailbox(String value) {
		if (value.regionMatches(true, 0, "mailto:", 0, 7)) {
			return value.substring(7);
		}
		Matcher named = NAMED_EMAIL.matcher(value);
		return (value.length() < LONGEST_VALUE && named.matches()) ? named.group(2) : value;
	}

	/** The name in {@code Ada <ada@example.com>}, or an empty string. */
	static String mailboxName(String value) {
		Matcher named = NAMED_EMAIL.matcher(value);
		return (value.length() < LONGEST_VALUE && named.matches()) ? named.group(1).replace("\"", "").strip() : "";
	}

	/** Google marks its own labels with a star; Outlook's "type" is the mail protocol. */
	static String label(String cell) {
		String label = cell.startsWith("*") ? cell.substring(1).strip() : cell;
		return switch (label.toLowerCase(Locale.ROOT)) {
			case "smtp", "ex" -> "";
			case "cell" -> "mobile";
			default -> label;
		};
	}

	/**
	 * In a file of Google's, a comma is part of the tag. Everyone is in "My Contacts".
	 */
	static List<String> tags(String cell, boolean google) {
		if (!google && cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"")) {
			// Mailchimp quotes each tag.
			return stripped(QUOTED_TAG.split(cell.substring(1, cell.length() - 1), MOST_VALUES));
		}
		List<String> tags = (google || cell.contains(":::")) ? values(cell)
				: stripped(cell.split(cell.contains(";") ? ";" : ",", MOST_VALUES));
		return tags.stream()
			.filter((tag) -> !tag.replace(" ", "").equalsIgnoreCase("*myContacts"))
			.map((tag) -> tag.startsWith("* ") ? tag.substring(2) : tag)
			.toList();
	}

	private static List<String> stripped(String[] pieces) {
		return Arrays.stream(pieces).map(String::strip).toList();
	}

}
