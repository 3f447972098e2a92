package app.contacts.carddav.view;

import java.time.Instant;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.card.Card;
import app.contacts.contact.StoredCard;

/**
 * A contact as one user's collection shows it.
 *
 * @param uid the UID that is served, as {@link StoredCard#uidKey} shortens it
 * @param step when devices were last told of it
 * @param stored the stored vCard; empty if it was not asked for
 */
public record ServedCard(ContactId id, String name, String uid, boolean aliased, long step, int version,
		Instant updatedAt, String stored) implements Guarded {

	public static final String CONTENT_TYPE = "text/vcard; charset=utf-8";

	public String text() {
		return this.aliased ? Card.parse(this.stored).withUid(this.uid).text() : this.stored;
	}

	/**
	 * Holds the step, because a device whose edit was refused fetches the card again only
	 * if its ETag is new.
	 */
	public String etag() {
		return contentTag() + this.step + "\"";
	}

	/** Whether the ETag is of this content, at whichever step. */
	public boolean hasContentOf(String etag) {
		return etag.startsWith(contentTag());
	}

	/** Spring Security spells out every filtered list, even with its log off. */
	@Override
	public String toString() {
		return "ServedCard " + this.id;
	}

	/** With the time, since a version number comes again after a back-up is restored. */
	private String contentTag() {
		return "\"" + this.id + "-" + this.version + "-" + Long.toString(this.updatedAt.toEpochMilli(), 36) + "-";
	}

}
