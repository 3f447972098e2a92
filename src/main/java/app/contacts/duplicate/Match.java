package app.contacts.duplicate;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.contact.ContactView;

/** A contact, and a key that it shares with at least one other. */
public record Match(String key, ContactView contact) implements Guarded {

	@Override
	public ContactId id() {
		return this.contact.id();
	}

}
