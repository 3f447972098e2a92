package app.contacts.transfer.match;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.contact.StoredCard;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;

/**
 * A card of the file, with what it is recognised by.
 *
 * @param prepared what it would be as a new contact, if that has been worked out
 */
public record Incoming(int line, Card card, String fingerprint, String derivedUid, @Nullable StoredCard prepared) {

	Incoming(int line, Card card, String fingerprint, String derivedUid) {
		this(line, card, fingerprint, derivedUid, null);
	}

	/**
	 * The derived UID is the same at every import of this card. It stands in for a UID
	 * that is missing, or that another card of the file has taken.
	 */
	public static Incoming of(int line, Card card) {
		String fingerprint = card.fingerprint();
		ByteBuffer digest = ByteBuffer.wrap(HexFormat.of().parseHex(Secrets.sha256(card.uid() + "\n" + fingerprint)));
		// The bits of version 8 and of the standard variant, for clients that check them.
		UUID uid = new UUID((digest.getLong() & ~0xF000L) | 0x8000L, (digest.getLong() >>> 2) | Long.MIN_VALUE);
		return new Incoming(line, card, fingerprint, uid.toString());
	}

	/** The derived UID stays, so that another tag does not make it another contact. */
	public Incoming tagged(List<String> tags) {
		Card tagged = withTags(this.card, tags);
		return tags.isEmpty() ? this : new Incoming(this.line, tagged, tagged.fingerprint(), this.derivedUid);
	}

	/** Does ahead of time the part of storing that needs no database. */
	public Incoming prepare() {
		try {
			return new Incoming(this.line, this.card, this.fingerprint, this.derivedUid, toStore(ownUid()));
		}
		catch (Problem pastALimit) {
			// Reported if it turns out to be new.
			return this;
		}
	}

	String ownUid() {
		return this.card.uid().isEmpty() ? this.derivedUid : this.card.uid();
	}

	StoredCard toStore(String uid) {
		return (this.prepared != null && uid.equals(ownUid())) ? this.prepared : StoredCard.of(this.card.withUid(uid));
	}

	static Card withTags(Card card, List<String> more) {
		if (more.isEmpty()) {
			return card;
		}
		List<String> own = card.fields().tags();
		return card.withTags(Stream
			.concat(own.stream(), more.stream().filter((tag) -> own.stream().noneMatch(tag::equalsIgnoreCase)))
			.toList());
	}

	/** Stands for the derived UID in less memory. */
	long derivedKey() {
		return UUID.fromString(this.derivedUid).getLeastSignificantBits();
	}

	/** As the contact table holds it; empty if the card has no UID. */
	String uidKey() {
		return StoredCard.uidKey(this.card.uid());
	}

}
