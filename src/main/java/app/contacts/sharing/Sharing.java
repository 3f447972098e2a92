package app.contacts.sharing;

import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.access.Entry;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.book.Book;

/**
 * Who has access to a book or a contact.
 *
 * @param source the book of the inherited entries; null if the caller cannot read it
 */
public record Sharing(ObjectId id, String title, Recipient owner, boolean isPrivate, List<Entry> own,
		List<Entry> inherited, @Nullable Book source) {

	/** In the order in which they decide. */
	public List<Entry> all() {
		return Stream.concat(this.own.stream(), this.inherited.stream()).toList();
	}

	public boolean isBook() {
		return this.id instanceof BookId;
	}

}
