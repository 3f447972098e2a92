package app.contacts.testing;

import org.junit.jupiter.api.BeforeEach;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.contact.Contacts;

/**
 * A test on both databases that starts with an owner, their book, a contact and a
 * colleague.
 */
public abstract class WithABook extends OnBothDatabases {

	protected Person owner;

	protected Person colleague;

	protected BookId book;

	protected ContactId ada;

	@BeforeEach
	protected final void fillBook() {
		this.owner = this.app.user("owner");
		this.colleague = this.app.user("colleague");
		this.book = this.owner.newBook("Customers");
		this.ada = this.owner.add(this.book, "Ada Brook", "EMAIL;TYPE=WORK:ada@example.com", "X-KEPT:yes");
	}

	/** The whole card, as stored. */
	protected String cardOf(ContactId id) {
		return this.app.bean(Contacts.class).card(id).text();
	}

}
