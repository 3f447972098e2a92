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

	INVITED("Made an invitation link"),

	INVITATION_WITHDRAWN("Withdrew an invitation"),

	INVITATION_ACCEPTED("Set the password by an invitation link"),

	SECOND_FACTOR_SET_UP("Set up a second factor"),

	SECOND_FACTOR_REMOVED("Turned the second factor off"),

	SECOND_FACTOR_RESET("Reset a second factor"),

	RECOVERY_CODES_REPLACED("Replaced the recovery codes"),

	SESSION_ENDED("Ended a session"),

	APP_PASSWORD_CREATED("Created an app password"),

	APP_PASSWORD_REVOKED("Revoked an app password"),

	ACCOUNT_LINKED("Linked an account"),

	ACCOUNT_UNLINKED("Made an account local"),

	GROUP_RENAMED("Renamed a group"),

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
