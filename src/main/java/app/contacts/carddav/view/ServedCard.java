package app.contacts.carddav.view;

import java.time.Instant;
import java.util.stream.IntStream;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.card.Card;
import app.contacts.contact.StoredCard;

/**
 * A contact or a group as one user's collection shows it.
 *
 * @param id negative for a group, and so no contact's
 * @param uid the UID that is served, as {@link StoredCard#uidKey} shortens it
 * @param step when devices were last told of it
 * @param stored the stored vCard; empty if it was not asked for
 * @param sameSince the ETags of this version and later ones still allow a write
 */
public record ServedCard(ContactId id, String name, String uid, boolean aliased, long step, int version,
		Instant updatedAt, String stored, int sameSince) implements Guarded {

	public static final String CONTENT_TYPE = "text/vcard; charset=utf-8";

	public boolean isGroup() {
		return this.id.value() < 0;
	}

	public ServedCard withSameSince(int earlier) {
		return new ServedCard(this.id, this.name, this.uid, this.aliased, this.step, this.version, this.updatedAt,
				this.stored, earlier);
	}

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
		return etag.startsWith(contentTag()) || IntStream.range(this.sameSince, this.version)
			.anyMatch((earlier) -> etag.startsWith("\"" + this.id + "-" + earlier + "-"));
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
