package app.contacts.audit;

import java.time.OffsetDateTime;

/** An event as it stands in the log. */
public record AuditRecord(long id, OffsetDateTime time, Actor actor, Event event) {
}
