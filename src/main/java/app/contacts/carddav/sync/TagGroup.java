package app.contacts.carddav.sync;

import java.time.Instant;

import app.contacts.search.Tags;

/**
 * A tag as one user's collection shows it.
 *
 * @param member its number among the ledger's members, which is negative
 * @param key as {@link Tags#key} gives it
 */
public record TagGroup(long member, String key, String title, String name, String uid, int version, long step,
		Instant updatedAt) {
}
