package app.contacts.outside;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.account.Group;
import app.contacts.account.Groups;
import app.contacts.account.Origin;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Texts;

/** The groups that come from outside. Callers hold {@link Mirror}'s lock. */
@Repository
class GroupMirror {

	private static final String SELECT = """
			SELECT g.id, g.name, g.name_key IS NOT NULL AS present, o.outside_key, o.wanted_name, o.read_at
			FROM outside_group o JOIN user_group g ON g.id = o.group_id
			""";

	private final JdbcClient jdbc;

	private final Groups groups;

	private final AuditLog audit;

	GroupMirror(JdbcClient jdbc, Groups groups, AuditLog audit) {
		this.jdbc = jdbc;
		this.groups = groups;
		this.audit = audit;
	}

	/** By {@link Links#key}, with those that have vanished. */
	Map<String, Mirrored> all(Origin origin) {
		return this.jdbc.sql(SELECT + "WHERE g.origin = ?")
			.param(origin.name())
			.query(Mirrored.class)
			.list()
			.stream()
			.collect(Collectors.toMap(Mirrored::outsideKey, Function.identity()));
	}

	/** Creates or renames the group. Empty if a later read has found it gone. */
	Optional<Group> update(Origin origin, OutsideGroup outside, OffsetDateTime readAt) {
		String key = Links.key(origin, outside.id());
		Mirrored known = find(key).orElse(null);
		if (known == null) {
			Group group = this.groups.insert(freeName(origin, outside, 0), origin);
			this.jdbc.sql("INSERT INTO outside_group (group_id, outside_key, wanted_name, read_at) VALUES (?, ?, ?, ?)")
				.params(group.id(), key, outside.wantedName(), readAt)
				.update();
			this.audit.record(Event.of(Action.GROUP_CREATED).saying(group.name() + ", from " + origin.source()));
			return Optional.of(group);
		}
		if (known.matches(outside) || known.readAt().isAfter(readAt)) {
			return Optional.of(new Group(known.id(), known.name(), origin)).filter((group) -> known.present());
		}
		String name = freeName(origin, outside, known.id());
		this.groups.rename(known.id(), name);
		note(known, outside.wantedName(), readAt);
		this.audit.record(known.present() ? Event.of(Action.GROUP_RENAMED).saying(known.name() + " to " + name)
				: Event.of(Action.GROUP_CREATED).saying(name + ", back in " + origin.source()));
		return Optional.of(new Group(known.id(), name, origin));
	}

	/** Its link stays, so that a mistake in the directory loses no share for good. */
	void remove(Origin origin, String key, OffsetDateTime readAt) {
		find(key).filter((known) -> known.present() && !known.readAt().isAfter(readAt)).ifPresent((known) -> {
			this.groups.delete(new Group(known.id(), known.name(), origin));
			note(known, known.wantedName(), readAt);
			this.audit.record(Event.of(Action.GROUP_DELETED).saying(known.name() + ", gone from " + origin.source()));
		});
	}

	/** Leaves the account's local groups alone. */
	void setMemberships(Account account, List<Group> wanted) {
		for (Group group : outsideGroups(account)) {
			if (wanted.stream().noneMatch((kept) -> kept.id() == group.id())
					&& this.groups.removeMember(group, account)) {
				this.audit.record(Event.of(Action.MEMBER_REMOVED).to(account.username()).saying(group.name()));
			}
		}
		for (Group group : wanted) {
			if (!account.groups().contains(group) && this.groups.addMember(group, account)) {
				this.audit.record(Event.of(Action.MEMBER_ADDED).to(account.username()).saying(group.name()));
			}
		}
	}

	static List<Group> outsideGroups(Account account) {
		return account.groups().stream().filter((group) -> !group.origin().isLocal()).toList();
	}

	private Optional<Mirrored> find(String key) {
		return this.jdbc.sql(SELECT + "WHERE o.outside_key = ?").param(key).query(Mirrored.class).optional();
	}

	private void note(Mirrored group, String wantedName, OffsetDateTime readAt) {
		this.jdbc.sql("UPDATE outside_group SET wanted_name = ?, read_at = ? WHERE group_id = ?")
			.params(wantedName, readAt, group.id())
			.update();
	}

	/** "Sales", else "Sales (directory)", else "Sales (directory 2)". */
	private String freeName(Origin origin, OutsideGroup outside, long own) {
		String name = outside.wantedName();
		for (int n = 1; this.groups.find(name).filter((taken) -> taken.id() != own).isPresent(); n++) {
			String suffix = " (" + origin.label() + ((n > 1) ? " " + n : "") + ")";
			name = Texts.line(outside.wantedName(), 64 - suffix.length()) + suffix;
		}
		return name;
	}

	record Mirrored(long id, String name, boolean present, String outsideKey, String wantedName,
			OffsetDateTime readAt) {

		boolean matches(OutsideGroup outside) {
			return this.present && this.wantedName.equals(outside.wantedName());
		}

	}

}
