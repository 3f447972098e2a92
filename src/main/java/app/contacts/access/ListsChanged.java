package app.contacts.access;

import java.util.List;

/** Published inside the transaction that changes the access lists of these contacts. */
public record ListsChanged(List<ContactId> contacts) {
}
