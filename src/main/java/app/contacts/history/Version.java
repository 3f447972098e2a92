package app.contacts.history;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.card.Card;

/**
 * A card that was replaced: by whom, when, and what they changed.
 *
 * @param mergedFrom the contact that was merged into it, if that was the change
 */
public record Version(ContactId id, int number, OffsetDateTime replacedAt, String replacedBy, String changedFields,
		@Nullable ContactId mergedFrom) implements Guarded {

	/** A version with its card. */
	public record WithCard(Version version, Card card) {
	}

}
