package app.contacts.format;

import java.io.Closeable;
import java.io.IOException;

import app.contacts.card.Card;

/** Writes an export, one card at a time. */
public interface CardWriter extends Closeable {

	void write(Card card) throws IOException;

	/** Flushes. The stream stays open, since it belongs to the caller. */
	@Override
	void close() throws IOException;

}
