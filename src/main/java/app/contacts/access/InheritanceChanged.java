package app.contacts.access;

/** Published inside the transaction that makes a contact private, or ends that. */
public record InheritanceChanged(ContactId contact) {
}
