package app.contacts.sharing;

import app.contacts.access.Recipient;
import app.contacts.account.Group;
import app.contacts.account.Profile;

/**
 * A line under a field for people.
 *
 * @param value what the form sends for it
 */
public record Suggestion(String value, String title, String detail) {

	static Suggestion of(Recipient group) {
		return group.equals(Recipient.EVERYONE) ? new Suggestion(group.key(), "Everyone", "who is signed in")
				: new Suggestion(group.key(), group.name(), "group");
	}

	static Suggestion of(Group group) {
		return new Suggestion(Recipient.of(group).key(), group.name(),
				group.origin().isLocal() ? "group" : "group from " + group.origin().source());
	}

	static Suggestion of(Profile user, Picking picking) {
		return new Suggestion(((picking == Picking.USER) ? "" : "user:") + user.username(), user.label(), user.email());
	}

}
