package app.contacts.attachment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

import app.contacts.access.ContactId;

/**
 * The migration that takes the files out of cards which were stored whole. It refills the
 * tables and updates no row: H2 has up to 48 such cards on a page, and writes all of them
 * again for each change.
 */
public final class DetachFiles implements JavaMigration {

	private static final int ROWS_PER_BATCH = 500;

	private static final int CHARACTERS_PER_BATCH = 2_000_000;

	@Override
	public MigrationVersion getVersion() {
		return MigrationVersion.fromVersion("7.1");
	}

	@Override
	public String getDescription() {
		return "detach files";
	}

	@Override
	public @Nullable Integer getChecksum() {
		return null;
	}

	@Override
	public boolean canExecuteInTransaction() {
		return true;
	}

	@Override
	public void migrate(Context context) throws SQLException {
		boolean h2 = context.getConnection().getMetaData().getDatabaseProductName().equals("H2");
		JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
		// Otherwise the whole table would be gathered before its first row is handed
		// over.
		jdbc.setFetchSize(4);
		if (h2) {
			jdbc.execute("SET LAZY_QUERY_EXECUTION TRUE");
		}
		refill(jdbc, "contact_card");
		refill(jdbc, "contact_version");
		if (h2) {
			jdbc.execute("SET LAZY_QUERY_EXECUTION FALSE");
		}
	}

	private static void refill(JdbcTemplate jdbc, String table) {
		jdbc.execute("CREATE TABLE detached AS SELECT * FROM " + table + " WITH NO DATA");
		jdbc.query("SELECT * FROM " + table, (rows) -> {
			copy(jdbc, rows);
			return table;
		});
		jdbc.execute("TRUNCATE TABLE " + table);
		jdbc.execute("INSERT INTO " + table + " SELECT * FROM detached");
		jdbc.execute("DROP TABLE detached");
	}

	private static void copy(JdbcTemplate jdbc, ResultSet rows) throws SQLException {
		Attachments attachments = new Attachments(JdbcClient.create(jdbc));
		int columns = rows.getMetaData().getColumnCount();
		String insert = "INSERT INTO detached VALUES (?" + ", ?".repeat(columns - 1) + ")";
		List<Object[]> batch = new ArrayList<>();
		int characters = 0;
		while (rows.next()) {
			Object[] row = new Object[columns];
			for (int i = 0; i < columns; i++) {
				row[i] = rows.getObject(i + 1);
			}
			String text = attachments.detach(new ContactId(rows.getLong("contact_id")), rows.getString("vcard"));
			row[rows.findColumn("vcard") - 1] = text;
			batch.add(row);
			characters += text.length();
			if (batch.size() == ROWS_PER_BATCH || characters > CHARACTERS_PER_BATCH) {
				jdbc.batchUpdate(insert, batch);
				batch.clear();
				characters = 0;
			}
		}
		jdbc.batchUpdate(insert, batch);
	}

}
