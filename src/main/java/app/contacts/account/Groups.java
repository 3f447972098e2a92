package app.contacts.account;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.database.Sequences;
import app.contacts.support.Texts;

/** Groups and their members. */
@Repository
public class Groups {

	private final JdbcClient jdbc;

	Groups(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	public Optional<Group> find(String name) {
		return this.jdbc.sql("SELECT id, name, origin FROM user_group WHERE name_key = ?")
			.param(key(name))
			.query(Group.class)
			.optional();
	}

	public List<Group> all() {
		return this.jdbc.sql("SELECT id, name, origin FROM user_group WHERE name_key IS NOT NULL ORDER BY name_key")
			.query(Group.class)
			.list();
	}

	/** The enabled members who have the role ADMIN. */
	public List<String> administratorsIn(long group) {
		return this.jdbc.sql("""
				SELECT a.username FROM account_role r JOIN account a ON a.id = r.account_id AND a.enabled
				JOIN group_member m ON m.account_id = r.account_id AND m.group_id = ?
				WHERE r.role = 'ADMIN' ORDER BY a.username""").param(group).query(String.class).list();
	}

	Set<Long> memberIds(Group group) {
		return this.jdbc.sql("SELECT account_id FROM group_member WHERE group_id = ?")
			.param(group.id())
			.query((row, number) -> row.getLong(1))
			.set();
	}

	public Group insert(String name, Origin origin) {
		Group group = new Group(Sequences.nextSid(this.jdbc), name, origin);
		this.jdbc.sql("INSERT INTO acl_sid (id, principal, sid) VALUES (?, FALSE, ?)")
			.params(group.id(), group.authority())
			.update();
		this.jdbc.sql("INSERT INTO user_group (id, name, name_key, origin) VALUES (?, ?, ?, ?)")
			.params(group.id(), name, key(name), origin.name())
			.update();
		return group;
	}

	/** Also brings a deleted group back, with all that was shared with it. */
	public void rename(long id, String name) {
		this.jdbc.sql("UPDATE user_group SET name = ?, name_key = ? WHERE id = ?").params(name, key(name), id).update();
	}

	/** If its source names the group again, that is a new group. */
	void forgetSource(Group group) {
		this.jdbc.sql("DELETE FROM outside_group WHERE group_id = ?").param(group.id()).update();
	}

	/** Its ACL entries stay and decide nothing, since nobody holds that SID. */
	public void delete(Group group) {
		this.jdbc.sql("UPDATE user_group SET name_key = NULL WHERE id = ?").param(group.id()).update();
		this.jdbc.sql("DELETE FROM group_member WHERE group_id = ?").param(group.id()).update();
	}

	public boolean addMember(Group group, Account account) {
		return this.jdbc.sql("INSERT INTO group_member (account_id, group_id) VALUES (?, ?) ON CONFLICT DO NOTHING")
			.params(account.id(), group.id())
			.update() == 1;
	}

	public boolean removeMember(Group group, Account account) {
		return this.jdbc.sql("DELETE FROM group_member WHERE account_id = ? AND group_id = ?")
			.params(account.id(), group.id())
			.update() == 1;
	}

	private static String key(String name) {
		return Texts.line(name.strip(), 100).toLowerCase(Locale.ROOT);
	}

}
