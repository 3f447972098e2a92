package app.contacts.format.vcard;

import java.io.IOException;
import java.io.Writer;

import app.contacts.card.Card;
import app.contacts.format.CardWriter;

/** The stored form of a card is its export. */
public final class VCardWriter implements CardWriter {

	private final Writer out;

	public VCardWriter(Writer out) {
		this.out = out;
	}

	@Override
	public void write(Card card) throws IOException {
		this.out.write(card.text());
	}

	@Override
	public void close() throws IOException {
		this.out.flush();
	}

}
