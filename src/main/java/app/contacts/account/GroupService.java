package app.contacts.account;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.audit.Notices;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** What administrators do to groups. */
@Service
@Transactional
public class GroupService {

	/** Names appear in URLs, and in lists that commas separate. */
	private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._&'()+-]*");

	private final Groups groups;

	private final Accounts accounts;

	private final AuditLog audit;

	private final Notices notices;

	GroupService(Groups groups, Accounts accounts, AuditLog audit, Notices notices) {
		this.groups = groups;
		this.accounts = accounts;
		this.audit = audit;
		this.notices = notices;
	}

	/** Every group with its members. */
	@ForAdministrators
	public Map<Group, List<Account>> list() {
		Map<Group, List<Account>> members = new LinkedHashMap<>();
		this.groups.all().forEach((group) -> members.put(group, new ArrayList<>()));
		for (Account account : this.accounts.all()) {
			account.groups()
				.forEach((group) -> members.computeIfAbsent(group, (key) -> new ArrayList<>()).add(account));
		}
		return members;
	}

	@ForAdministrators
	public Group create(@Nullable String typedName) {
		String name = Texts.requireName("name", typedName, 64);
		if (!NAME.matcher(name).matches()) {
			throw Problem.invalid("name",
					"A group's name starts with a letter or digit, and may hold spaces and . _ & ' ( ) + -");
		}
		try {
			Group group = this.groups.insert(name, Origin.LOCAL);
			this.audit.record(Event.of(Action.GROUP_CREATED).saying(name));
			return group;
		}
		catch (DuplicateKeyException taken) {
			throw Problem.conflict("name", "There is already a group '" + name + "'.");
		}
	}

	@ForAdministrators
	public void delete(String name) {
		Group group = group(name);
		if (!this.groups.memberIds(group).isEmpty()) {
			requireLocal(group);
		}
		this.groups.forgetSource(group);
		this.groups.delete(group);
		this.audit.record(Event.of(Action.GROUP_DELETED).saying(group.name()));
	}

	@ForAdministrators
	public void setMember(String name, String username, boolean member) {
		Group group = group(name);
		requireLocal(group);
		Account account = this.accounts.named("username", username);
		if (member ? this.groups.addMember(group, account) : this.groups.removeMember(group, account)) {
			this.audit.record(Event.of(member ? Action.MEMBER_ADDED : Action.MEMBER_REMOVED)
				.to(account.username())
				.saying(group.name()));
			if (member) {
				tellOfNewMember(group, account);
			}
		}
	}

	/**
	 * Of every member, since any account could be one that the administrator made for it.
	 */
	private void tellOfNewMember(Group group, Account account) {
		Set<Long> told = new HashSet<>(this.notices.sharingWith(List.of(group.id())));
		if (account.has(Role.ADMIN)) {
			told.addAll(this.groups.memberIds(group));
		}
		told.remove(account.id());
		String deed = (account.id() == Account.current().id()) ? "joined" : "added " + account + " to";
		this.notices.tellOthers(told,
				deed + " the group " + group.name() + ", which gives access to all that is shared with it");
	}

	private static void requireLocal(Group group) {
		if (!group.origin().isLocal()) {
			throw Problem.conflict(
					"The members of " + group.name() + " can only be changed in " + group.origin().source() + ".");
		}
	}

	private Group group(String name) {
		return this.groups.find(name).orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no such group."));
	}

}
