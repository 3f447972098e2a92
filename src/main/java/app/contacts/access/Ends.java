package app.contacts.access;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;

/** The end of a grant, as people type and read it. */
public final class Ends {

	private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("'until the end of' d MMM yyyy '(UTC)'",
			Locale.ENGLISH);

	private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("'until' d MMM yyyy, HH:mm 'UTC'",
			Locale.ENGLISH);

	private static final int LAST_YEAR = 9999;

	private Ends() {
	}

	/** The end of a day such as {@code 2027-01-31}, in UTC; null for a blank. */
	public static @Nullable Instant afterDay(String day) {
		return day.isBlank() ? null : parse(() -> LocalDate.parse(day.strip()).atStartOfDay().atOffset(ZoneOffset.UTC),
				"a date such as 2027-01-31")
			.plus(1, ChronoUnit.DAYS);
	}

	public static @Nullable Instant at(@Nullable String time) {
		return (time != null)
				? parse(() -> OffsetDateTime.parse(time), "a time with its zone, such as 2027-01-31T17:00:00Z") : null;
	}

	static String phrase(Instant end) {
		OffsetDateTime time = end.atOffset(ZoneOffset.UTC);
		return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? DAY.format(time.minusDays(1)) : MINUTE.format(time);
	}

	private static Instant parse(Supplier<OffsetDateTime> parser, String expected) {
		OffsetDateTime time;
		try {
			time = parser.get();
		}
		catch (DateTimeParseException ex) {
			throw Problem.invalid("until", "The end must be " + expected + ".");
		}
		if (time.getYear() >= LAST_YEAR) {
			throw Problem.invalid("until",
					"The end must lie before the year " + LAST_YEAR + ". Leave it out for access that does not end.");
		}
		// As precise as the databases are.
		return time.toInstant().truncatedTo(ChronoUnit.MICROS);
	}

}
