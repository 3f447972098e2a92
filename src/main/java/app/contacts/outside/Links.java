package app.contacts.outside;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.account.Origin;
import app.contacts.support.Secrets;

/** Which account belongs to whom in a directory or at a provider. */
@Repository
class Links {

	private static final String SELECT = """
			SELECT a.username, o.outside_id, o.wanted_name, o.password_mark, o.shut_out, o.read_at
			FROM outside_account o JOIN account a ON a.id = o.account_id
			""";

	private final JdbcClient jdbc;

	Links(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** Of one length, however long the id is. */
	static String key(Origin origin, String id) {
		return Secrets.sha256(origin + " " + id);
	}

	Optional<Link> find(Origin origin, String id) {
		return this.jdbc.sql(SELECT + "WHERE o.outside_key = ?").param(key(origin, id)).query(Link.class).optional();
	}

	Optional<Link> of(Account account) {
		return this.jdbc.sql(SELECT + "WHERE o.account_id = ?").param(account.id()).query(Link.class).optional();
	}

	List<Link> from(Origin origin) {
		return this.jdbc.sql(SELECT + "WHERE a.origin = ?").param(origin.name()).query(Link.class).list();
	}

	/** The enabled newcomers whose name another account has. */
	List<Namesake> namesakes() {
		return this.jdbc.sql("""
				SELECT a.username AS newcomer, a.origin, other.username AS holder FROM outside_account o
				JOIN account a ON a.id = o.account_id AND a.enabled
				JOIN account other ON other.username = o.wanted_name AND other.id <> a.id
				ORDER BY a.username""").query(Namesake.class).list();
	}

	void save(Account account, OutsidePerson person, boolean shutOut, OffsetDateTime readAt) {
		delete(account);
		this.jdbc
			.sql("""
					INSERT INTO outside_account (account_id, outside_key, outside_id, wanted_name, password_mark, shut_out, read_at)
					VALUES (?, ?, ?, ?, ?, ?, ?)""")
			.params(account.id(), key(account.origin(), person.id()), person.id(), person.wantedName(),
					person.passwordMark(), shutOut, readAt)
			.update();
	}

	void markShutOut(Account account, OffsetDateTime readAt) {
		this.jdbc.sql("UPDATE outside_account SET shut_out = TRUE, read_at = ? WHERE account_id = ?")
			.params(readAt, account.id())
			.update();
	}

	void move(Account from, Account to) {
		delete(to);
		this.jdbc.sql("UPDATE outside_account SET account_id = ? WHERE account_id = ?")
			.params(to.id(), from.id())
			.update();
	}

	void delete(Account account) {
		this.jdbc.sql("DELETE FROM outside_account WHERE account_id = ?").param(account.id()).update();
	}

	record Link(String username, String outsideId, String wantedName, String passwordMark, boolean shutOut,
			OffsetDateTime readAt) {
	}

}
