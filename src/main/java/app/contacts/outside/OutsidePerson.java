package app.contacts.outside;

import java.util.List;

import app.contacts.account.Profile;
import app.contacts.account.Profiles;
import app.contacts.support.Texts;

/**
 * Someone as a directory or a provider describes them.
 *
 * @param id never changes, and never passes to someone else
 * @param name what they sign in with there
 * @param admitted false if they are disabled there, or may not enter
 * @param passwordMark changes with their password; empty if the source does not tell
 */
public record OutsidePerson(String id, String name, String displayName, String email, List<OutsideGroup> groups,
		boolean administrator, boolean admitted, String passwordMark) {

	/** The name in the characters that a username here may have. */
	String wantedName() {
		String name = String.join(".", Profiles.words(this.name))
			.replaceAll("[^a-z0-9._@-]", "")
			.replaceFirst("^[._@-]+", "");
		return name.isEmpty() ? "person" : Texts.line(name, 64);
	}

	Profile profile(String username) {
		return Profile.fitted(username, this.displayName, this.email);
	}

}
