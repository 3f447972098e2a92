package app.contacts.session;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.support.Chore;
import app.contacts.support.Timestamps;

/** The table of sign-ins. A row counts only while its stamp is the account's. */
@Repository
class OpenSessions implements Chore {

	/** That of the sessions in sign-in.xml. */
	private static final Duration IDLE_LIMIT = Duration.ofHours(12);

	private final JdbcClient jdbc;

	OpenSessions(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** Leaves a row of this id as it is, so that an ended one stays ended. */
	void add(Account account, OpenSession session) {
		this.jdbc
			.sql("""
					INSERT INTO open_session (id, account_id, stamp, browser, address, began_at, last_seen_at, remembered_until)
					VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""")
			.params(session.id(), account.id(), account.stamp(), session.browser(), session.address(),
					session.beganAt(), session.lastSeenAt())
			.param(session.rememberedUntil())
			.update();
	}

	Optional<OpenSession> find(Account account, String id) {
		return this.jdbc.sql("SELECT * FROM open_session WHERE id = ? AND stamp = ? AND NOT ended")
			.params(id, account.stamp())
			.query(OpenSessions::map)
			.optional();
	}

	void noteUse(OpenSession session, String address) {
		OffsetDateTime now = Timestamps.now();
		if (session.lastSeenAt().isBefore(now.minusMinutes(1))) {
			this.jdbc.sql("UPDATE open_session SET last_seen_at = ?, address = ? WHERE id = ?")
				.params(now, address, session.id())
				.update();
		}
	}

	List<OpenSession> of(Account account) {
		return this.jdbc.sql("""
				SELECT * FROM open_session WHERE account_id = ? AND stamp = ? AND NOT ended
				AND (last_seen_at > ? OR remembered_until > ?) ORDER BY last_seen_at DESC""")
			.params(account.id(), account.stamp(), idleSince(), Timestamps.now())
			.query(OpenSessions::map)
			.list();
	}

	void end(OpenSession session) {
		this.jdbc.sql("UPDATE open_session SET ended = TRUE WHERE id = ?").param(session.id()).update();
	}

	@Override
	public void tidyUp() {
		// A day late, for a node whose clock still takes the cookie for good.
		this.jdbc.sql("DELETE FROM open_session WHERE last_seen_at < ? AND COALESCE(remembered_until, began_at) < ?")
			.params(idleSince(), Timestamps.now().minusDays(1))
			.update();
	}

	private static OffsetDateTime idleSince() {
		return Timestamps.now().minus(IDLE_LIMIT).minusMinutes(1);
	}

	private static OpenSession map(ResultSet row, int number) throws SQLException {
		return new OpenSession(row.getString("id"), row.getString("browser"), row.getString("address"),
				Timestamps.read(row, "began_at"), Timestamps.read(row, "last_seen_at"),
				Timestamps.readOptional(row, "remembered_until"));
	}

}
