package app.contacts.account;

import java.time.OffsetDateTime;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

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

	/** That of the current request; empty if it signed in another way. */
	public static Optional<Long> idInUse() {
		return (SecurityContextHolder.getContext().getAuthentication() instanceof AppPasswordSignIn signIn)
				? Optional.of(signIn.appPassword()) : Optional.empty();
	}

	/** The account, signed in with this. */
	public Authentication authenticate(Account account) {
		return new AppPasswordSignIn(account, this);
	}

	/** A new app password, the only time that its secret is known. */
	public record Issued(long id, String secret) {
	}

}
