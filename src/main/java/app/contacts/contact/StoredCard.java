package app.contacts.contact;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardLimit;
import app.contacts.contact.index.OrderKeys;
import app.contacts.search.MatchText;
import app.contacts.search.SearchKeys;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;
import app.contacts.support.Texts;

/** A card that is fit to store, with the columns that are derived from it. */
public record StoredCard(Card card, String name, CardFields fields, SearchKeys keys) {

	public static final int MAX_BYTES = 10 * 1024 * 1024;

	private static final int MAX_COLUMN = 255;

	/** Gives the card a UID if it has none, and refuses one that is too large. */
	public static StoredCard of(Card given) {
		return of(given, null);
	}

	/**
	 * The same in place of a stored card, which may be past a {@link CardLimit} already.
	 */
	public static StoredCard of(Card given, @Nullable Card stored) {
		Card card = given.uid().isEmpty() ? given.withUid(UUID.randomUUID().toString()) : given;
		if (card.text().length() > MAX_BYTES / 3 && card.text().getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
			throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "A contact can take up 10 MB at most, its photo included.");
		}
		CardLimit.check(card, stored);
		return ofAnySize(card);
	}

	/** For a card that is stored already, whatever the limits are today. */
	public static StoredCard ofAnySize(Card card) {
		CardFields fields = card.fields();
		String name = card.displayName();
		return new StoredCard(card, Texts.line(name, MAX_COLUMN), fields, SearchKeys.of(card));
	}

	/** The UID as the column holds it: its digest if it is too long. */
	public static String uidKey(String uid) {
		return (uid.length() <= MAX_COLUMN) ? uid : Secrets.sha256(uid);
	}

	/** In the order of {@code ContactRecords.DERIVED}. */
	List<Object> columns() {
		OrderKeys order = new OrderKeys(this.card);
		return List.of(uidKey(this.card.uid()), this.name, order.name(),
				Texts.line(this.fields.organization(), MAX_COLUMN), Texts.line(this.card.mainEmail(), MAX_COLUMN),
				Texts.line(this.card.mainPhone(), MAX_COLUMN), this.card.photo().isPresent(), this.card.text().length(),
				this.keys.words(), this.keys.phoneDigits(), this.keys.matchKeys(), MatchText.of(this.card),
				order.family(), order.organization());
	}

}
