package app.contacts.carddav;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.audit.Action;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

/** Ann owns a book that holds Ada, and Bob has nothing yet. */
abstract class WithABook extends OnBothDatabases {

	Person ann;

	Person bob;

	BookId book;

	ContactId ada;

	Device phone;

	@BeforeEach
	final void makeBook() {
		this.ann = this.app.user("ann");
		this.bob = this.app.user("bob");
		this.book = this.ann.newBook("Team & <friends>");
		this.ada = this.ann.add(this.book, "Ada", "UID:ada");
		this.phone = Device.of(this.ann, this.book);
	}

	Card stored(ContactId id) {
		return this.app.bean(Contacts.class).card(id);
	}

	void rename(Person editor, ContactId id, String name) {
		editor.run(() -> this.app.bean(ContactService.class)
			.update(id, (version) -> true, (card) -> Card.parse(Device.vcard(card.uid(), name))));
	}

	List<String> audited(Person actor, Action action) {
		return this.app.jdbc()
			.sql("SELECT detail FROM audit_event WHERE actor = ? AND action = ?")
			.params(actor.name(), action.name())
			.query(String.class)
			.list();
	}

	/** With a password from "Connect a device"; the choices are name, value. */
	Client connect(Person person, Object... choices) {
		String page = person.browser()
			.post("/users/" + person.account().id() + "/devices",
					Stream.concat(Stream.of("name", "Device"), Stream.of(choices)).toArray())
			.expect(200)
			.body();
		return this.app.stranger().basic(person.name(), page.replaceFirst("(?s).*class=\"secret\">([^<]+).*", "$1"));
	}

}
