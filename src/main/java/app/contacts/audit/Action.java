package app.contacts.audit;

/** What an audit record is about. The constants' names are stored. */
public enum Action {

	SIGNED_IN("Signed in"),

	SIGN_IN_FAILED("Sign-in failed"),

	REFUSED("Was refused"),

	ACTING_STARTED("Began to act as"),

	ACTING_ENDED("Stopped acting as"),

	ACCOUNT_CREATED("Created an account"),

	ACCOUNT_DISABLED("Disabled an account"),

	ACCOUNT_ENABLED("Enabled an account"),

	ROLES_CHANGED("Changed roles"),

	PROFILE_CHANGED("Changed a name or email"),

	PASSWORD_CHANGED("Changed the password"),

	PASSWORD_RESET("Reset a password"),

	APP_PASSWORD_CREATED("Created an app password"),

	APP_PASSWORD_REVOKED("Revoked an app password"),

	GROUP_CREATED("Created a group"),

	GROUP_DELETED("Deleted a group"),

	MEMBER_ADDED("Added to a group"),

	MEMBER_REMOVED("Removed from a group"),

	SHARED("Shared"),

	BLOCKED("Blocked"),

	REVOKED("Revoked access"),

	SHARE_ENDED("A share ran out"),

	MADE_PRIVATE("Made private"),

	INHERITANCE_RESTORED("Ended privacy"),

	HANDED_OVER("Handed over"),

	CREATED("Created"),

	EDITED("Edited"),

	MOVED("Moved"),

	MERGED("Merged"),

	DELETED("Deleted"),

	RESTORED("Restored"),

	IMPORTED("Imported"),

	IMPORT_UNDONE("Undid an import"),

	EXPORTED("Exported");

	private final String label;

	Action(String label) {
		this.label = label;
	}

	public String label() {
		return this.label;
	}

}
