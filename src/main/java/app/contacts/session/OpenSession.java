package app.contacts.session;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

/**
 * One browser's sign-in. With a remember-me cookie, it spans all sessions that the cookie
 * starts.
 *
 * @param id no secret: a digest from which neither cookie can be made
 * @param lastSeenAt to the minute
 */
public record OpenSession(String id, String browser, String address, OffsetDateTime beganAt, OffsetDateTime lastSeenAt,
		@Nullable OffsetDateTime rememberedUntil) {
}
