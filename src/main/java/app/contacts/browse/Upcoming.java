package app.contacts.browse;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Cursor;
import app.contacts.support.Texts;

/**
 * The next time that a birthday or an anniversary comes round.
 *
 * @param since its year; 0 if that is unknown
 */
public record Upcoming(ContactRow row, Place place, int since, String label, LocalDate today) implements Guarded {

	@Override
	public ContactId id() {
		return this.row.id();
	}

	/** In a year without a 29 February, that is the 28th. */
	public LocalDate date() {
		MonthDay day = MonthDay.of(this.place.monthDay() / 100, this.place.monthDay() % 100);
		return day.atYear(this.today.getYear() + (day.isBefore(MonthDay.from(this.today)) ? 1 : 0));
	}

	/** "Today", "Tomorrow", "In 12 days", or empty when it is over a month away. */
	public String distance() {
		long days = ChronoUnit.DAYS.between(this.today, date());
		if (days < 2) {
			return (days == 0) ? "Today" : "Tomorrow";
		}
		return (days <= 31) ? "In " + days + " days" : "";
	}

	/** Such as "Birthday, turns 40" or "Anniversary, 5 years". */
	public String occasion() {
		int years = (this.since > 0) ? date().getYear() - this.since : 0;
		String age = this.label.equalsIgnoreCase("birthday") ? "turns " + years : Texts.count(years, "year");
		return StringUtils.capitalize(this.label) + ((years > 0) ? ", " + age : "");
	}

	/** A place in the order of days, where a page can continue. */
	public record Place(int monthDay, long contact, int number) {

		private static final Pattern FORM = Pattern.compile("(\\d{3,4})\\.(\\d{1,18})\\.(\\d{1,4})");

		/** Null for no text. */
		static @Nullable Place parse(String text) {
			if (text.isEmpty()) {
				return null;
			}
			Matcher parts = FORM.matcher(text);
			if (!parts.matches()) {
				throw Cursor.unknown();
			}
			return new Place(Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2)),
					Integer.parseInt(parts.group(3)));
		}

		@Override
		public String toString() {
			return this.monthDay + "." + this.contact + "." + this.number;
		}

	}

}
