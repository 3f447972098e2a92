package app.contacts.contact;

import java.util.List;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.Permissions;
import app.contacts.card.Card;

/** A contact with its whole card. */
public record Contact(ContactView view, Card card) implements Guarded {

	static Contact of(ContactRow row, Card card, Permissions permissions) {
		return new Contact(ContactView.of(List.of(row), permissions).get(0), card);
	}

	@Override
	public ContactId id() {
		return this.view.id();
	}

	public ContactRow row() {
		return this.view.row();
	}

}
