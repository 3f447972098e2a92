package app.contacts.carddav.device;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.support.Timestamps;

/** The table of last syncs. */
@Repository
class LastSyncs {

	private static final String ONE = " WHERE account_id = ? AND app_password_id = ? AND program = ?";

	private final JdbcClient jdbc;

	LastSyncs(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** To the minute, so that most syncs write nothing. */
	void note(long account, long appPassword, String program) {
		OffsetDateTime now = Timestamps.now();
		Optional<OffsetDateTime> last = this.jdbc.sql("SELECT synced_at FROM dav_last_sync" + ONE)
			.params(account, appPassword, program)
			.query((row, number) -> Timestamps.read(row, "synced_at"))
			.optional();
		if (last.isEmpty()) {
			this.jdbc.sql("""
					DELETE FROM dav_last_sync s WHERE s.account_id = ? AND s.app_password_id <> 0
					  AND NOT EXISTS (SELECT 1 FROM app_password p WHERE p.id = s.app_password_id)""")
				.param(account)
				.update();
			this.jdbc.sql("""
					INSERT INTO dav_last_sync (synced_at, account_id, app_password_id, program) VALUES (?, ?, ?, ?)
					ON CONFLICT DO NOTHING""").params(now, account, appPassword, program).update();
		}
		else if (last.get().isBefore(now.minusMinutes(1))) {
			this.jdbc.sql("UPDATE dav_last_sync SET synced_at = ?" + ONE)
				.params(now, account, appPassword, program)
				.update();
		}
	}

	List<LastSync> of(long account) {
		return this.jdbc
			.sql("""
					SELECT p.id, p.name, s.program, s.synced_at FROM app_password p
					LEFT JOIN dav_last_sync s ON s.account_id = p.account_id AND s.app_password_id = p.id
					LEFT JOIN dav_device d ON d.app_password_id = p.id
					WHERE p.account_id = :account AND (s.program IS NOT NULL OR d.app_password_id IS NOT NULL)
					UNION ALL
					SELECT 0, NULL, program, synced_at FROM dav_last_sync WHERE account_id = :account AND app_password_id = 0
					ORDER BY 1, 3""")
			.param("account", account)
			.query((row, number) -> new LastSync(row.getLong(1), row.getString(2), row.getString(3),
					Timestamps.readOptional(row, "synced_at")))
			.list();
	}

}
