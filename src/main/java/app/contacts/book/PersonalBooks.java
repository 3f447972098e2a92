package app.contacts.book;

import org.springframework.stereotype.Component;

import app.contacts.access.AclWriter;
import app.contacts.account.Account;
import app.contacts.account.AccountSetup;

/** Gives every new account a book of its own. */
@Component
class PersonalBooks implements AccountSetup {

	private final Books books;

	private final AclWriter acls;

	PersonalBooks(Books books, AclWriter acls) {
		this.books = books;
		this.acls = acls;
	}

	@Override
	public void setUp(Account account) {
		this.books.insert(this.acls.createBook(account), account.username() + "'s contacts", true);
	}

}
