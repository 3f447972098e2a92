package app.contacts.account;

/** Published inside the transaction that creates an account. */
public record AccountCreated(Account account) {
}
