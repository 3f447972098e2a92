package app.contacts.account;

/** Something that every new account gets, in the transaction that creates it. */
@FunctionalInterface
public interface AccountSetup {

	void setUp(Account account);

}
