package app.contacts.contact.mark;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;

/**
 * What a row and a contact's page show at a glance.
 *
 * @param shared beyond its book
 */
public record Marks(ContactId id, boolean favourite, boolean isPrivate, boolean shared,
		boolean readOnly) implements Guarded {
}
