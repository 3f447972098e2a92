package app.contacts.account;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

/**
 * A password for one script or device. Its secret is not kept.
 *
 * @param calendar whether it is the secret of a calendar link, which opens nothing else
 */
public record AppPassword(long id, String name, boolean readOnly, boolean calendar, OffsetDateTime createdAt,
		@Nullable OffsetDateTime lastUsedAt) {

	/** One that is no calendar link. */
	public AppPassword(long id, String name, boolean readOnly, OffsetDateTime createdAt,
			@Nullable OffsetDateTime lastUsedAt) {
		this(id, name, readOnly, false, createdAt, lastUsedAt);
	}

	/** A new app password, the only time that its secret is known. */
	public record Issued(long id, String secret) {
	}

}
