package app.contacts.book;

import app.contacts.access.BookId;
import app.contacts.access.Guarded;
import app.contacts.access.Rights;

/** A book with what the caller may do there. */
public record BookView(Book book, Rights rights) implements Guarded {

	@Override
	public BookId id() {
		return this.book.id();
	}

	public String name() {
		return this.book.name();
	}

	public String owner() {
		return this.book.owner();
	}

}
