package app.contacts.maintenance;

import java.time.OffsetDateTime;

/** A scheduled back-up, and the moment whose data it holds. */
public record BackupFile(String name, OffsetDateTime time, long bytes) {
}
