package app.contacts.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.OwnAccountService;
import app.contacts.account.WayIn;
import app.contacts.book.BookService;
import app.contacts.card.Card;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactService;
import app.contacts.sharing.Shares;
import app.contacts.sharing.SharingService;

/**
 * A user in a test: calls services as them, or gives a client that is signed in as them.
 */
public record Person(TestApp app, String name) {

	public Account account() {
		return this.app.bean(Accounts.class).loadUserByUsername(this.name);
	}

	public Recipient recipient() {
		return Recipient.of(account());
	}

	public static <T> T callAs(Authentication caller, Supplier<T> call) {
		SecurityContext before = SecurityContextHolder.getContext();
		SecurityContextHolder.setContext(new SecurityContextImpl(caller));
		try {
			return call.get();
		}
		finally {
			SecurityContextHolder.setContext(before);
		}
	}

	public <T> T call(Supplier<T> call) {
		return callAs(WayIn.PASSWORD.authenticate(account()), call);
	}

	public void run(Runnable call) {
		call(() -> {
			call.run();
			return null;
		});
	}

	public Client api() {
		return this.app.stranger().basic(this.name, TestApp.PASSWORD);
	}

	public Client withAppPassword(boolean readOnly) {
		return this.app.stranger()
			.basic(this.name,
					call(() -> this.app.bean(OwnAccountService.class).createAppPassword(account(), "test", readOnly))
						.secret());
	}

	public Client browser() {
		return this.app.stranger().signIn(this.name, TestApp.PASSWORD);
	}

	public BookId newBook(String title) {
		return call(() -> this.app.bean(BookService.class).create(title).id());
	}

	/** A contact with this name and these further vCard lines. */
	public ContactId add(BookId book, String contactName, String... lines) {
		Card card = Card.parse("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" + contactName + "\r\nN:;;;;\r\n"
				+ Arrays.stream(lines).map((line) -> line + "\r\n").collect(Collectors.joining()) + "END:VCARD\r\n");
		return call(() -> this.app.bean(ContactService.class).create(book, card).id());
	}

	public void share(ObjectId id, Recipient with, Grant grant) {
		run(() -> Shares.share(this.app.bean(SharingService.class), id, with, grant.fittedTo(id)));
	}

	public void share(ObjectId id, Person with, Grant grant) {
		share(id, with.recipient(), grant);
	}

	public void revoke(ObjectId id, Recipient from) {
		run(() -> Shares.revoke(this.app.bean(SharingService.class), id, from));
	}

	public void makePrivate(ContactId id) {
		run(() -> this.app.bean(SharingService.class).setInheriting(id, false, false));
	}

	public boolean may(Right right, ObjectId id) {
		return call(() -> this.app.bean(Permissions.class).allow(id, right));
	}

	/** The names of the contacts that this search finds for them. */
	public List<String> finds(String typed) {
		return call(() -> this.app.bean(ContactFinder.class).list(ContactQuery.all(1_000).matching(typed))).stream()
			.map((view) -> view.row().name())
			.toList();
	}

}
