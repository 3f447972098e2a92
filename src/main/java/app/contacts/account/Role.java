package app.contacts.account;

/** What an account may do apart from the access lists. No role reads a contact. */
public enum Role {

	USER("Creates address books"),

	ADMIN("Manages accounts and groups"),

	AUDITOR("Reads the audit log");

	private final String description;

	Role(String description) {
		this.description = description;
	}

	public String description() {
		return this.description;
	}

}
