package app.contacts.account;

import java.util.Objects;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * How a user appears to others. They choose the name and the email themselves, and nobody
 * checks either, so neither ever stands for an account without its username.
 */
public record Profile(String username, String displayName, String email) {

	private static final Pattern EMAIL = Pattern.compile("[^@\\p{Z}\\p{C}]+@[^@\\p{Z}\\p{C}]+");

	/** These could make the username beside the name read backwards. */
	private static final Pattern DIRECTION = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

	/** What a directory or a provider says, cut or dropped where it would not fit. */
	public static Profile fitted(String username, String displayName, String email) {
		String address = email.strip();
		return new Profile(username, Texts.line(DIRECTION.matcher(displayName).replaceAll(""), 100).strip(),
				(address.length() <= 254 && EMAIL.matcher(address).matches()) ? address : "");
	}

	/** The display name, or else the username. */
	public String name() {
		return this.displayName.isEmpty() ? this.username : this.displayName;
	}

	/** "Ada Brook (ada)". */
	public String label() {
		return this.displayName.isEmpty() ? this.username : this.displayName + " (" + this.username + ")";
	}

	/** With what was typed, once it is checked. Null leaves that part as it is. */
	Profile with(@Nullable String typedName, @Nullable String typedEmail) {
		String name = DIRECTION.matcher(Objects.requireNonNullElse(typedName, this.displayName)).replaceAll("");
		String address = Objects.requireNonNullElse(typedEmail, this.email).strip();
		String checked = name.isBlank() ? "" : Texts.requireName("displayName", name, 100);
		if (address.length() > 254 || (!address.isEmpty() && !EMAIL.matcher(address).matches())) {
			throw Problem.invalid("email", "Write the email as name@example.com, in at most 254 characters.");
		}
		return new Profile(this.username, checked, address);
	}

}
