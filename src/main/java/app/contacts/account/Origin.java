package app.contacts.account;

/** Where an account or a group comes from. The constants' names are stored. */
public enum Origin {

	LOCAL("local", "Contacts"),

	DIRECTORY("directory", "the directory"),

	OPENID("OpenID", "the OpenID provider");

	private final String label;

	private final String source;

	Origin(String label, String source) {
		this.label = label;
		this.source = source;
	}

	/** One word, to mark an account or a group with. */
	public String label() {
		return this.label;
	}

	/** Completes "comes from". */
	public String source() {
		return this.source;
	}

	public boolean isLocal() {
		return this == LOCAL;
	}

}
