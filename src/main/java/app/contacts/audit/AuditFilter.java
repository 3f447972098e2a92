package app.contacts.audit;

import java.time.LocalDate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;

/**
 * Which records to list, newest first. Null and empty mean "any".
 *
 * @param user matches the actor, the user acted as, and the subject
 * @param before the id below which the page starts
 */
public record AuditFilter(String user, @Nullable Action action, @Nullable LocalDate from, @Nullable LocalDate to,
		long before) {

	public AuditFilter {
		if (Stream.of(from, to).anyMatch((day) -> day != null && (day.getYear() < 1 || day.getYear() > 9999))) {
			throw Problem.invalid("A date has a year from 1 to 9999.");
		}
	}

}
