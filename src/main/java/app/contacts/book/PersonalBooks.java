package app.contacts.book;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

import app.contacts.access.AclWriter;
import app.contacts.account.AccountCreated;

/** Gives every new account a book of its own. */
@Component
class PersonalBooks {

	private final Books books;

	private final AclWriter acls;

	PersonalBooks(Books books, AclWriter acls) {
		this.books = books;
		this.acls = acls;
	}

	@EventListener
	void create(AccountCreated event) {
		this.books.insert(this.acls.createBook(event.account()), event.account().username() + "'s contacts", true);
	}

}
