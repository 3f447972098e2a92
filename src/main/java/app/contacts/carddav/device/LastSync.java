package app.contacts.carddav.device;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

/**
 * When one program last synced with one password.
 *
 * @param appPassword 0 for the account's own password, which has no name
 * @param at null for a device that was connected and has not synced
 */
public record LastSync(long appPassword, @Nullable String name, @Nullable String program, @Nullable OffsetDateTime at) {
}
