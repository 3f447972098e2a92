package app.contacts.format.text;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Birthdays;
import app.contacts.card.DateOrder;
import app.contacts.card.Property;
import app.contacts.format.Problem;
import app.contacts.format.Question;

/**
 * Reads the dates of one file. It first observes all of them, because one 23/04/1990
 * decides what 03/04/1990 means.
 */
public final class FileDates {

	private static final Pattern TWO_SMALL_NUMBERS = Pattern.compile("\\d\\d?([-/. ]) ?\\d\\d?(?!\\d)");

	/** What Outlook writes for no date. */
	private static final Pattern NO_DATE = Pattern.compile("[0/.\\- :]*|1[/.]1[/.]4501|4501-?01-?01");

	private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d");

	private static final Pattern SERIAL = Pattern.compile("[1-5]\\d{4}");

	private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

	private final @Nullable DateOrder chosen;

	/** By separator: a file may mix 23.04.1990 with 4/23/1990. */
	private final Map<String, Set<DateOrder>> proven = new HashMap<>();

	private final Map<String, Question> ambiguous = new LinkedHashMap<>();

	/** The first of each kind that was read by a rule rather than by evidence. */
	private @Nullable Problem dotted;

	private @Nullable Problem shortYear;

	public FileDates(@Nullable DateOrder chosen) {
		this.chosen = chosen;
	}

	/** A birthday that says it is text stays text. */
	public static boolean isOpenToReading(Property property) {
		return property.is("BDAY") && !property.parameter("VALUE").equalsIgnoreCase("text");
	}

	public static boolean isNoDate(String text) {
		return NO_DATE.matcher(text).matches();
	}

	/** A value that is not {@code needed} as a date counts only as evidence. */
	public void observe(int line, String text, boolean needed) {
		if (needed && this.shortYear == null && !text.isEmpty()) {
			Birthdays.parse(text, DateOrder.DAY_FIRST)
				.or(() -> Birthdays.parse(text, DateOrder.MONTH_FIRST))
				.filter((date) -> !date.startsWith("-") && !text.contains(date.substring(0, 4)))
				.ifPresent((date) -> this.shortYear = shortYear(line, text, date));
		}
		String separator = separator(text);
		if (separator.isEmpty() || (!needed && text.length() < "1/13/90".length())) {
			return;
		}
		Optional<String> dayFirst = Birthdays.parse(text, DateOrder.DAY_FIRST);
		Optional<String> monthFirst = Birthdays.parse(text, DateOrder.MONTH_FIRST);
		if (dayFirst.isPresent() != monthFirst.isPresent()) {
			prove(separator, dayFirst.isPresent() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
		}
		else if (needed && !dayFirst.equals(monthFirst)) {
			this.ambiguous.computeIfAbsent(separator, (key) -> question(line, text));
			if (separator.equals(".") && this.dotted == null) {
				this.dotted = new Problem(line,
						"The date " + Problem.quote(text)
								+ " could be in either order. It and others with dots are read with the day first: "
								+ shown(text, DateOrder.DAY_FIRST)
								+ ". If that is wrong, choose the order of day and month in the preview.");
			}
		}
	}

	/** For a column of years. */
	public void observeYear(int line, String year) {
		if (this.shortYear == null && SHORT_YEAR.matcher(year).matches()) {
			Birthdays.parse("1.1." + year).ifPresent((date) -> this.shortYear = shortYear(line, year, date));
		}
	}

	private static Problem shortYear(int line, String text, String date) {
		return new Problem(line, Problem.quote(text) + " has a two-digit year, which is read as " + date.substring(0, 4)
				+ ": here and elsewhere, the latest such year that is not in the future. Write four digits if that is wrong.");
	}

	/** What to say once for the whole file. */
	public List<Problem> remarks() {
		boolean assumed = this.chosen == null && !this.proven.containsKey(".");
		return Stream.of(assumed ? this.dotted : null, this.shortYear).filter(Objects::nonNull).toList();
	}

	/** What a header says counts like a date that can be read only one way. */
	public void observe(DateOrder stated) {
		List.of("/", "-", ".", " ").forEach((separator) -> prove(separator, stated));
	}

	private void prove(String separator, DateOrder order) {
		this.proven.computeIfAbsent(separator, (key) -> EnumSet.noneOf(DateOrder.class)).add(order);
	}

	private static String separator(String text) {
		Matcher start = TWO_SMALL_NUMBERS.matcher(text);
		return start.lookingAt() ? start.group(1) : "";
	}

	private Optional<DateOrder> order(String separator) {
		if (this.chosen != null) {
			return Optional.of(this.chosen);
		}
		Set<DateOrder> orders = this.proven.getOrDefault(separator, Set.of());
		if (orders.isEmpty() && separator.equals(".")) {
			return Optional.of(DateOrder.DAY_FIRST);
		}
		return (orders.size() == 1) ? orders.stream().findFirst() : Optional.empty();
	}

	public Optional<Question> question() {
		return this.ambiguous.entrySet()
			.stream()
			.filter((entry) -> order(entry.getKey()).isEmpty())
			.map(Map.Entry::getValue)
			.findFirst();
	}

	private static Question question(int line, String text) {
		return new Question(Question.Kind.DATE_ORDER, line, doubt(text) + ".", List.of(
				new Question.Choice(DateOrder.DAY_FIRST.name(), "Day first", shown(text, DateOrder.DAY_FIRST)),
				new Question.Choice(DateOrder.MONTH_FIRST.name(), "Month first", shown(text, DateOrder.MONTH_FIRST))));
	}

	private static String doubt(String text) {
		return "The date " + Problem.quote(text) + " is ambiguous: it could be " + shown(text, DateOrder.DAY_FIRST)
				+ " or " + shown(text, DateOrder.MONTH_FIRST) + ", and the file does not decide which";
	}

	private static String shown(String text, DateOrder order) {
		return Birthdays.display(Birthdays.parse(text, order).orElse(text));
	}

	/** The canonical date, or else the text as it is, with a problem. */
	public String read(String text, Consumer<String> problems) {
		Optional<String> dayFirst = Birthdays.parse(text, DateOrder.DAY_FIRST);
		String separator = separator(text);
		Optional<String> monthFirst = separator.isEmpty() ? dayFirst : Birthdays.parse(text, DateOrder.MONTH_FIRST);
		if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
			Optional<DateOrder> order = order(separator);
			if (order.isPresent()) {
				return (order.get() == DateOrder.DAY_FIRST) ? dayFirst.get() : monthFirst.get();
			}
			problems.accept(doubt(text) + ". It was kept as text. Write it as " + dayFirst.get() + " or "
					+ monthFirst.get() + ", or choose the order of day and month in the preview.");
			return text;
		}
		return dayFirst.or(() -> monthFirst).orElseGet(() -> unreadable(text, problems));
	}

	private static String unreadable(String text, Consumer<String> problems) {
		if (SERIAL.matcher(text).matches()) {
			String date = SERIAL_ZERO.plusDays(Integer.parseInt(text)).toString();
			problems.accept("The date " + Problem.quote(text) + " was read as a spreadsheet's day number: "
					+ Birthdays.display(date) + ". If that is wrong, write it like 1990-04-23.");
			return date;
		}
		problems.accept(Problem.quote(text) + " is not a date, and was kept as text. Write it like 1990-04-23.");
		return text;
	}

}
