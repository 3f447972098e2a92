package app.contacts.sharing;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import app.contacts.access.AccessList;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Entry;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.book.Book;
import app.contacts.book.Books;
import app.contacts.contact.Contacts;

/** Names books and contacts, as far as the caller may be told. */
@Component
class Titles {

	private final Books books;

	private final Contacts contacts;

	private final Permissions permissions;

	Titles(Books books, Contacts contacts, Permissions permissions) {
		this.books = books;
		this.contacts = contacts;
		this.permissions = permissions;
	}

	/** Also refuses what is in the trash, which its access list knows nothing about. */
	String of(ObjectId id) {
		return (id instanceof ContactId contact) ? this.contacts.get(contact).title()
				: this.books.get((BookId) id).name();
	}

	boolean isInUse(ObjectId id) {
		return (id instanceof ContactId contact) ? !this.contacts.findAll(List.of(contact)).isEmpty()
				: this.books.find((BookId) id).filter((book) -> book.deletedAt() == null).isPresent();
	}

	@Nullable Book bookIfReadable(AccessList list) {
		return this.permissions.allow(list.book(), Right.READ) ? this.books.get(list.book()) : null;
	}

	/** "the group Sales is Editor on the book Customers". */
	static String sentence(Entry entry, @Nullable String bookName) {
		String book = (bookName != null) ? "the book " + bookName : "its address book";
		return entry.recipient().phrase() + " " + entry.grant().phrase(entry.on()) + " on "
				+ ((entry.on() instanceof BookId) ? book : "this contact") + entry.grant().ending();
	}

}
