package app.contacts.access;

import java.util.Locale;

import app.contacts.account.Account;
import app.contacts.account.Group;

/** A user, a group, or everyone who is signed in. */
public record Recipient(Kind kind, long sid, String name) {

	public static final Recipient EVERYONE = new Recipient(Kind.EVERYONE, 1, "everyone");

	public static Recipient of(Account account) {
		return new Recipient(Kind.USER, account.id(), account.username());
	}

	public static Recipient of(Group group) {
		return new Recipient(Kind.GROUP, group.id(), group.name());
	}

	public boolean isUser() {
		return this.kind == Kind.USER;
	}

	/** {@code user:ada}, {@code group:sales} or {@code everyone}. */
	public String key() {
		return (this.kind == Kind.EVERYONE) ? this.name : this.kind.name().toLowerCase(Locale.ROOT) + ":" + this.name;
	}

	/** As it stands in a sentence. */
	public String phrase() {
		return (this.kind == Kind.GROUP) ? "the group " + this.name : this.name;
	}

	/** As the subject of an audit record, which is searched in lower case. */
	String auditName() {
		return (this.kind == Kind.EVERYONE) ? "(everyone)" : (isUser() ? this.name : key()).toLowerCase(Locale.ROOT);
	}

	public enum Kind {

		USER, GROUP, EVERYONE

	}

}
