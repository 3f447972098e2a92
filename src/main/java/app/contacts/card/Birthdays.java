package app.contacts.card;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Birthdays, whose canonical form is {@code 1990-04-23} or {@code --04-23}. */
public final class Birthdays {

	/** Apple's stand-in for an unknown year. It is a leap year. */
	private static final int NO_YEAR = 1604;

	private static final String OMIT_YEAR = "X-APPLE-OMIT-YEAR";

	private static final int LONGEST = 60;

	private static final String TIME = "(?:T[\\d:.,+Z-]+|,? +\\d\\d?:\\d\\d[\\d:.+Z -]*(?:[AaPp][Mm]|UTC|GMT)?)?";

	private static final Pattern CANONICAL = Pattern.compile("(\\d{4}|-)-(\\d\\d)-(\\d\\d)");

	private static final Pattern COMPACT = Pattern.compile("(\\d{4}|--)-?(\\d\\d)-?(\\d\\d)" + TIME);

	private static final Pattern YEAR_FIRST = Pattern
		.compile("(\\d{4}) ?[-/.年년 ] ?(\\d\\d?) ?[-/.月월 ] ?(\\d\\d?)[.日일]?" + TIME);

	private static final Pattern YEAR_LAST = Pattern
		.compile("(\\d\\d?)([-/. ]) ?(\\d\\d?)(?:\\2 ?(\\d{4}|\\d\\d)|\\.)?" + TIME);

	private static final Pattern TRAILING_TIME = Pattern.compile(TIME + "$");

	private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|[\\p{L}\\p{M}]+");

	private static final Pattern FILLER = Pattern.compile(
			"of|de|the|le|г|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|\\p{L}+tag|mittwoch|\\p{L}+di|dimanche");

	private Birthdays() {
	}

	/** "23 April 1990", "23 April", or the text as it is. */
	public static String display(String birthday) {
		Matcher date = CANONICAL.matcher(birthday);
		if (!date.matches() || parse(birthday).isEmpty()) {
			return birthday;
		}
		String month = Month.of(Integer.parseInt(date.group(2))).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
		int year = year(date.group(1));
		return Integer.parseInt(date.group(3)) + " " + month + ((year != NO_YEAR) ? " " + year : "");
	}

	/** Empty for what is no date, or could be two. With dots the day comes first. */
	public static Optional<String> parse(String typed) {
		Optional<String> dayFirst = parse(typed, DateOrder.DAY_FIRST);
		Matcher numbers = YEAR_LAST.matcher(typed.strip());
		if (!numbers.matches() || (dayFirst.isPresent() && numbers.group(2).equals("."))) {
			return dayFirst;
		}
		Optional<String> monthFirst = parse(typed, DateOrder.MONTH_FIRST);
		if (dayFirst.isEmpty() || monthFirst.isEmpty()) {
			return dayFirst.or(() -> monthFirst);
		}
		return dayFirst.equals(monthFirst) ? dayFirst : Optional.empty();
	}

	/** The order counts only for dates that start with two small numbers. */
	public static Optional<String> parse(String typed, DateOrder order) {
		String text = typed.strip();
		if (text.isEmpty() || text.length() > LONGEST) {
			return Optional.empty();
		}
		for (Pattern pattern : List.of(COMPACT, YEAR_FIRST)) {
			Matcher date = pattern.matcher(text);
			if (date.matches()) {
				return canonical(year(date.group(1)), Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3)));
			}
		}
		Matcher date = YEAR_LAST.matcher(text);
		if (!date.matches()) {
			return withMonthName(TRAILING_TIME.matcher(text).replaceFirst("").toLowerCase(Locale.ROOT));
		}
		int year = (date.group(4) != null) ? year(date.group(4)) : NO_YEAR;
		int first = Integer.parseInt(date.group(1));
		int second = Integer.parseInt(date.group(3));
		return (order == DateOrder.DAY_FIRST) ? canonical(year, second, first) : canonical(year, first, second);
	}

	private static Optional<String> withMonthName(String text) {
		List<String> numbers = new ArrayList<>();
		int month = 0;
		for (Matcher token = TOKEN.matcher(text); token.find();) {
			if (token.group(1) != null) {
				numbers.add(token.group(1));
			}
			else if (month == 0 && MonthNames.number(token.group()) > 0) {
				month = MonthNames.number(token.group());
			}
			else if (!FILLER.matcher(token.group()).matches()) {
				return Optional.empty();
			}
		}
		if (numbers.size() == 2 && numbers.get(0).length() == 4) {
			numbers.add(numbers.remove(0));
		}
		if (!String.join(" ", numbers).matches("\\d\\d?( \\d\\d| \\d{4})?")) {
			return Optional.empty();
		}
		return canonical((numbers.size() == 2) ? year(numbers.get(1)) : NO_YEAR, month,
				Integer.parseInt(numbers.get(0)));
	}

	/** Two digits mean the latest such year that is not in the future. */
	private static int year(String digits) {
		if (digits.startsWith("-") || digits.equals("0000")) {
			return NO_YEAR;
		}
		int year = Integer.parseInt(digits);
		if (digits.length() > 2) {
			return year;
		}
		int now = Year.now(ZoneOffset.UTC).getValue();
		return now - Math.floorMod(now - year, 100);
	}

	private static Optional<String> canonical(int year, int month, int day) {
		if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
			return Optional.empty();
		}
		String date = LocalDate.of(year, month, day).toString();
		return Optional.of((year == NO_YEAR) ? "-" + date.substring(4) : date);
	}

	/** The canonical form of a date property, or its text. */
	public static String read(Property property) {
		String text = Text.oneLine(property.text());
		String omitted = property.parameter(OMIT_YEAR);
		return parse(text).map((date) -> date.startsWith(omitted + "-") && !omitted.isEmpty()
				? "-" + date.substring(omitted.length()) : date)
			.orElse(text);
	}

	/** vCard 3.0 has no date without a year, so that is written as phones expect it. */
	public static Property write(Property old, String birthday) {
		Property property = old.minus(OMIT_YEAR).minus("VALUE");
		Optional<String> date = parse(birthday);
		if (date.isEmpty()) {
			return property.plus("VALUE", "text").withValue(Text.escape(birthday));
		}
		if (date.get().startsWith("--")) {
			return property.plus(OMIT_YEAR, String.valueOf(NO_YEAR)).withValue(NO_YEAR + date.get().substring(1));
		}
		return property.withValue(date.get());
	}

}
