package app.contacts.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

import app.contacts.card.Card;
import app.contacts.card.InvalidCardException;
import app.contacts.format.text.ByteSource;
import app.contacts.format.vcard.VCardParser;
import app.contacts.format.vcard.VCardSurvey;

/** Reads a single vCard, as a CardDAV client sends it. */
public final class VCards {

	private VCards() {
	}

	/**
	 * Reads as leniently as an import does, but refuses a card that was cut short.
	 * @throws InvalidCardException unless the bytes hold exactly one card
	 */
	public static Card parseOne(byte[] bytes) {
		ByteSource source = new ByteSource(() -> new ByteArrayInputStream(bytes), bytes.length);
		// A client's group is stored as it is.
		GroupTags none = new GroupTags();
		none.seal();
		try (VCardParser parser = new VCardSurvey(source, ReadOptions.NONE, none).parser()) {
			Card card = null;
			String why = "This is not a vCard.";
			for (ReadResult result = parser.next(); result != null; result = parser.next()) {
				if (result.card().isEmpty()) {
					why = (parser.cardsBegun() > 0) ? result.problems().get(0).message() : why;
				}
				else {
					card = result.card().get();
				}
				if (parser.cardsBegun() > 1) {
					throw new InvalidCardException("There are several cards here. Send one at a time.");
				}
				if (result.problems().stream().anyMatch((it) -> it.message().equals(VCardParser.NO_END))) {
					throw new InvalidCardException("The card is cut short: it has no END:VCARD line.");
				}
			}
			if (card == null) {
				throw new InvalidCardException(why);
			}
			return card;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
