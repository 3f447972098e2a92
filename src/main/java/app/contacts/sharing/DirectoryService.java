package app.contacts.sharing;

import java.util.List;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.Recipient;
import app.contacts.account.Accounts;
import app.contacts.account.Group;
import app.contacts.account.Groups;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** The users and groups that one can share with. */
@Service
@Transactional
public class DirectoryService {

	private final Accounts accounts;

	private final Groups groups;

	DirectoryService(Accounts accounts, Groups groups) {
		this.accounts = accounts;
		this.groups = groups;
	}

	@PreAuthorize("isAuthenticated()")
	public Directory list() {
		return new Directory(this.accounts.usernames(true), this.groups.all());
	}

	/** A leaver's account is usually disabled by the time that someone reviews it. */
	@PreAuthorize("isAuthenticated()")
	public Directory listWithDisabled() {
		return new Directory(this.accounts.usernames(false), this.groups.all());
	}

	/** Resolves {@code user:ada}, {@code group:sales} or {@code everyone}. */
	@PreAuthorize("isAuthenticated()")
	public Recipient recipient(String key) {
		if (key.equals(Recipient.EVERYONE.key())) {
			return Recipient.EVERYONE;
		}
		String name = key.substring(key.indexOf(':') + 1);
		if (key.startsWith("user:")) {
			return Recipient.of(this.accounts.named("recipient", name));
		}
		if (key.startsWith("group:")) {
			return this.groups.find(name)
				.map(Recipient::of)
				.orElseThrow(() -> Problem.invalid("recipient", "There is no group '" + Texts.line(name, 64) + "'."));
		}
		throw Problem.invalid("recipient", "Choose a recipient: user:NAME, group:NAME or everyone.");
	}

	public record Directory(List<String> usernames, List<Group> groups) {
	}

}
