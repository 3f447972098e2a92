package app.contacts.calendar;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

import app.contacts.browse.Upcoming;
import app.contacts.card.ContentLines;
import app.contacts.card.Text;

/**
 * Writes dates as yearly events of iCalendar (RFC 5545), whose lines are like vCard's.
 */
final class CalendarWriter {

	/** A leap year, so that every day exists in it. */
	private static final int UNKNOWN_YEAR = 2000;

	/** Some programs drop a series that starts earlier. */
	private static final int EARLIEST_YEAR = 1904;

	private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT)
		.withZone(ZoneOffset.UTC);

	private final OutputStream out;

	private final String host;

	/** The host makes the events' UIDs unique. */
	CalendarWriter(OutputStream out, String host) {
		this.out = out;
		this.host = host;
	}

	/** The time zone is there because a calendar must not be empty. */
	void begin() throws IOException {
		lines("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Contacts//Birthdays//EN", "NAME:Birthdays",
				"X-WR-CALNAME:Birthdays", "REFRESH-INTERVAL;VALUE=DURATION:PT12H", "X-PUBLISHED-TTL:PT12H",
				"BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000", "TZOFFSETFROM:+0000",
				"TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE");
	}

	void event(Upcoming date) throws IOException {
		int monthDay = date.place().monthDay();
		LocalDate first = LocalDate.of((date.since() == 0) ? UNKNOWN_YEAR : Math.max(date.since(), EARLIEST_YEAR),
				monthDay / 100, monthDay % 100);
		String summary = date.row().title() + ": " + date.label()
				+ ((date.since() > 0) ? " (" + date.since() + ")" : "");
		lines("BEGIN:VEVENT", "UID:contact-" + date.id() + "-" + date.place().number() + "@" + this.host,
				"DTSTAMP:" + UTC.format(date.row().updatedAt()), "SEQUENCE:" + (date.row().version() - 1),
				"DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(first), "DURATION:P1D",
				// As on the pages, 29 February falls on the 28th in other years.
				"RRULE:FREQ=YEARLY" + ((monthDay == 229) ? ";BYMONTH=2;BYMONTHDAY=-1" : ""),
				"SUMMARY:" + Text.escape(summary), "TRANSP:TRANSPARENT", "END:VEVENT");
	}

	void end() throws IOException {
		lines("END:VCALENDAR");
	}

	private void lines(String... lines) throws IOException {
		StringBuilder text = new StringBuilder();
		for (String line : lines) {
			ContentLines.appendFolded(line, text);
		}
		this.out.write(text.toString().getBytes(StandardCharsets.UTF_8));
	}

}
