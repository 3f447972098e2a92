package app.contacts.invitation;

import java.time.OffsetDateTime;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.support.Chore;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/** At most one link for each account, stored as a hash. */
@Repository
class Invitations implements Chore {

	private static final String OPEN = """
			FROM invitation i JOIN account a ON a.id = i.account_id AND a.stamp = i.stamp
			WHERE a.enabled AND i.expires_at > ?
			""";

	private final JdbcClient jdbc;

	Invitations(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	void put(Account account, String token, OffsetDateTime expiry) {
		delete(account);
		this.jdbc.sql("INSERT INTO invitation (account_id, token_hash, stamp, expires_at) VALUES (?, ?, ?, ?)")
			.params(account.id(), Secrets.sha256(token), account.stamp(), expiry)
			.update();
	}

	Optional<String> usernameFor(String token) {
		return this.jdbc.sql("SELECT a.username " + OPEN + "AND i.token_hash = ?")
			.params(Timestamps.now(), Secrets.sha256(token))
			.query(String.class)
			.optional();
	}

	Optional<OffsetDateTime> expiry(Account account) {
		return this.jdbc.sql("SELECT i.expires_at " + OPEN + "AND a.id = ?")
			.params(Timestamps.now(), account.id())
			.query((row, number) -> Timestamps.read(row, "expires_at"))
			.optional();
	}

	/** Holds the link's account until the transaction ends, as a reset would. */
	void lockAccountOf(String token) {
		this.jdbc
			.sql("UPDATE account SET stamp = stamp WHERE id = (SELECT account_id FROM invitation WHERE token_hash = ?)")
			.param(Secrets.sha256(token))
			.update();
	}

	boolean delete(Account account) {
		return this.jdbc.sql("DELETE FROM invitation WHERE account_id = ?").param(account.id()).update() == 1;
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM invitation WHERE expires_at < ?").param(Timestamps.now()).update();
	}

}
