package app.contacts.audit;

import java.time.LocalDate;

import org.jspecify.annotations.Nullable;

/**
 * Which records to list, newest first. Null and empty mean "any".
 *
 * @param user matches the actor, the user acted as, and the subject
 * @param before the id below which the page starts
 */
public record AuditFilter(String user, @Nullable Action action, @Nullable LocalDate from, @Nullable LocalDate to,
		long before) {
}
