package app.contacts.account;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

/** A password for one script or device. Its secret is not kept. */
public record AppPassword(long id, String name, boolean readOnly, OffsetDateTime createdAt,
		@Nullable OffsetDateTime lastUsedAt) {

	/** A new app password, the only time that its secret is known. */
	public record Issued(long id, String secret) {
	}

}
