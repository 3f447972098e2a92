package app.contacts.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/**
 * App passwords are long and random, so a fast hash protects them as well as a slow one.
 */
@Repository
public class AppPasswords {

	private final JdbcClient jdbc;

	AppPasswords(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** The account's app password with this secret. Its use is noted, to the minute. */
	public Optional<AppPassword> use(Account account, String secret) {
		if (!Secrets.looksRandom(secret)) {
			return Optional.empty();
		}
		return use(account, secret, false);
	}

	/** The name of the account that this calendar link belongs to. */
	public Optional<String> ownerOfCalendarLink(String secret) {
		return this.jdbc.sql("""
				SELECT a.username FROM app_password p JOIN account a ON a.id = p.account_id
				WHERE p.secret_hash = ? AND p.calendar""").param(Secrets.sha256(secret)).query(String.class).optional();
	}

	public Optional<AppPassword> useCalendarLink(Account account, String secret) {
		return use(account, secret, true);
	}

	private Optional<AppPassword> use(Account account, String secret, boolean calendar) {
		Optional<AppPassword> found = this.jdbc
			.sql("SELECT * FROM app_password WHERE secret_hash = ? AND account_id = ? AND calendar = ?")
			.params(Secrets.sha256(secret), account.id(), calendar)
			.query(AppPasswords::map)
			.optional();
		OffsetDateTime now = Timestamps.now();
		found.filter((used) -> used.lastUsedAt() == null || used.lastUsedAt().isBefore(now.minusMinutes(1)))
			.ifPresent((used) -> this.jdbc.sql("UPDATE app_password SET last_used_at = ? WHERE id = ?")
				.params(now, used.id())
				.update());
		return found;
	}

	List<AppPassword> of(Account account) {
		return this.jdbc.sql("SELECT * FROM app_password WHERE account_id = ? ORDER BY id")
			.param(account.id())
			.query(AppPasswords::map)
			.list();
	}

	AppPassword.Issued insert(Account account, String name, boolean readOnly) {
		String secret = Secrets.random();
		KeyHolder key = new GeneratedKeyHolder();
		this.jdbc.sql(
				"INSERT INTO app_password (account_id, name, secret_hash, read_only, created_at) VALUES (?, ?, ?, ?, ?)")
			.params(account.id(), name, Secrets.sha256(secret), readOnly, Timestamps.now())
			.update(key, "id");
		return new AppPassword.Issued(Objects.requireNonNull(key.getKey()).longValue(), secret);
	}

	void limitToCalendar(long id) {
		this.jdbc.sql("UPDATE app_password SET calendar = TRUE WHERE id = ?").param(id).update();
	}

	void delete(AppPassword appPassword) {
		this.jdbc.sql("DELETE FROM app_password WHERE id = ?").param(appPassword.id()).update();
	}

	public void deleteAll(Account account) {
		this.jdbc.sql("DELETE FROM app_password WHERE account_id = ?").param(account.id()).update();
	}

	private static AppPassword map(ResultSet row, int number) throws SQLException {
		return new AppPassword(row.getLong("id"), row.getString("name"), row.getBoolean("read_only"),
				row.getBoolean("calendar"), Timestamps.read(row, "created_at"),
				Timestamps.readOptional(row, "last_used_at"));
	}

}
