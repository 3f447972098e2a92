package app.contacts.access;

/** What the access list of {@code on} says about one recipient. */
public record Entry(ObjectId on, Recipient recipient, Grant grant) {
}
