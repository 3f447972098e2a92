package app.contacts.format.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's format says about its number: that it is a date, or a phone or postcode
 * with leading zeros. Any other number is written in full.
 *
 * @param masks for digits, such as {@code 00000}; the first applies up to the threshold
 */
record CellFormat(Kind kind, List<String> masks, long threshold) {

	static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, List.of(), 0);

	private static final Pattern NOT_CODE = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general|standard)");

	private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].|(.)");

	private static final Pattern CONDITION = Pattern.compile("\\[<=?(\\d{1,15})]");

	/** Stand for {@code 0} and {@code #} in a mask, where those can also be literal. */
	private static final char DIGIT = 1;

	private static final char OPTIONAL_DIGIT = 2;

	private static final int LONGEST = 255;

	private static final int LAST_DAY = 2_958_465;

	/** The formats that have a number instead of a code, East Asian dates among them. */
	static CellFormat builtIn(int id) {
		if (id == 16 || id == 56) {
			return of("d-mmm");
		}
		if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
			return of("h:mm");
		}
		return ((id >= 14 && id <= 36 && (id <= 22 || id >= 27)) || (id >= 50 && id <= 58)) ? of("yyyy-mm-dd")
				: GENERAL;
	}

	static CellFormat of(String code) {
		String letters = (code.length() > LONGEST) ? ""
				: NOT_CODE.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
		if (letters.contains("y") || letters.contains("d")) {
			boolean hasYear = letters.contains("y") || letters.contains("e") || code.contains("F800");
			return new CellFormat(hasYear ? Kind.DATE : Kind.DAY_OF_YEAR, List.of(), 0);
		}
		if (letters.contains("h") || letters.contains("s")) {
			return new CellFormat(Kind.TIME, List.of(), 0);
		}
		if (!letters.matches("[-+ ()/;]*[0#][-0#+ ()/;]*")) {
			return GENERAL;
		}
		Matcher condition = CONDITION.matcher(code);
		return new CellFormat(Kind.DIGITS, Arrays.stream(code.split(";", -1)).map(CellFormat::mask).toList(),
				condition.lookingAt() ? Long.parseLong(condition.group(1)) : Long.MAX_VALUE);
	}

	private static String mask(String section) {
		return TOKEN.matcher(section)
			.replaceAll((token) -> Matcher.quoteReplacement((token.group(3) != null)
					? token.group(3).replace('0', DIGIT).replace('#', OPTIONAL_DIGIT)
					: Objects.requireNonNullElse(token.group(1), Objects.requireNonNullElse(token.group(2), ""))));
	}

	/** Dates come as {@code 1990-04-23}, which leaves no doubt about their order. */
	String show(String stored, boolean from1904) {
		double value;
		try {
			value = Double.parseDouble(stored);
		}
		catch (NumberFormatException ex) {
			return stored;
		}
		if (!Double.isFinite(value)) {
			return stored;
		}
		// A spreadsheet has 15 digits; any further ones are noise.
		String plain = new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
		return switch (this.kind) {
			case NUMBER -> plain;
			case DIGITS -> (value >= 0 && plain.indexOf('.') < 0) ? masked(plain, value) : plain;
			case TIME -> LocalTime.MIDNIGHT.plusMinutes(Math.round(value % 1 * 24 * 60)).toString();
			case DATE, DAY_OF_YEAR -> (value >= 0 && value <= LAST_DAY) ? date((long) value, from1904) : plain;
		};
	}

	private String date(long days, boolean from1904) {
		if (days == 0 && !from1904) {
			return "";
		}
		// Excel counts a 29 February 1900.
		LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, (days < 61) ? 31 : 30);
		String date = zero.plusDays(days).toString();
		// Where the year is hidden, it is mostly the one in which the cell was typed.
		return (this.kind == Kind.DAY_OF_YEAR) ? "-" + date.substring(date.length() - 6) : date;
	}

	private String masked(String digits, double value) {
		String mask = this.masks.get((value > this.threshold) ? this.masks.size() - 1 : 0);
		StringBuilder shown = new StringBuilder();
		int left = digits.length();
		int first = Math.min((mask + DIGIT).indexOf(DIGIT), (mask + OPTIONAL_DIGIT).indexOf(OPTIONAL_DIGIT));
		for (int at = mask.length() - 1; at >= 0; at--) {
			char c = mask.charAt(at);
			if (c != DIGIT && c != OPTIONAL_DIGIT) {
				shown.insert(0, c);
			}
			else if (left > 0) {
				int from = (at == first) ? 0 : left - 1;
				shown.insert(0, digits, from, left);
				left = from;
			}
			else if (c == DIGIT) {
				shown.insert(0, '0');
			}
		}
		return (left > 0) ? digits : shown.toString();
	}

	enum Kind {

		NUMBER, DIGITS, DATE, DAY_OF_YEAR, TIME

	}

}
