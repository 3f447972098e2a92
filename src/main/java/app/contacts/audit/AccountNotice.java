package app.contacts.audit;

import java.time.OffsetDateTime;

/**
 * Something that an administrator did, as one user is told of it.
 *
 * @param id that of the latest time
 */
public record AccountNotice(long id, String message, OffsetDateTime time, int times) {
}
