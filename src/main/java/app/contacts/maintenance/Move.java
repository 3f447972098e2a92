package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;

import app.contacts.database.Databases;
import app.contacts.database.Migrations;
import app.contacts.settings.Settings;
import app.contacts.support.StartupFailure;

/** The command {@code move-to-postgresql}. All rows arrive in one transaction. */
final class Move {

	private Move() {
	}

	static String run(Settings settings) throws IOException, SQLException {
		if (!settings.isPostgres()) {
			throw new StartupFailure("The setting contacts.db.url must name the PostgreSQL database to move to.");
		}
		DataDirectory data = new DataDirectory(settings.dataDir());
		data.requireDatabase();
		data.requireStopped();
		// The source stays open to the end, which keeps a server from starting on it.
		try (HikariDataSource target = Databases.connect(settings);
				HikariDataSource source = Databases.connectEmbedded(data.path())) {
			try (Connection connection = target.getConnection()) {
				requireUnused(connection);
			}
			Path dump = Files.createTempFile(data.path(), Handover.PREFIX, ".partial");
			dump.toFile().deleteOnExit();
			DumpWriter.write(source, dump);
			Migrations.applyUpTo(DumpReader.check(dump), target, true);
			return "Copied " + load(dump, target)
					+ " rows to PostgreSQL. Start the server with the same contacts.db settings;"
					+ " the embedded database in " + data.path() + " is no longer needed.";
		}
	}

	private static long load(Path dump, DataSource target) throws IOException, SQLException {
		try (Connection connection = target.getConnection(); Statement statement = connection.createStatement()) {
			connection.setAutoCommit(false);
			// A server that was started too early has either written here, or must wait.
			statement.execute("LOCK TABLE installation");
			requireUnused(connection);
			long rows = DumpReader.load(dump, connection);
			// Without statistics the first lists would be planned for empty tables.
			for (Table table : Table.parentsFirst(connection)) {
				statement.execute("ANALYZE " + Table.quote(table.name()));
			}
			connection.commit();
			return rows;
		}
	}

	/**
	 * The bare schema that a failed move leaves will do; every server that starts writes
	 * to "installation".
	 */
	private static void requireUnused(Connection connection) throws SQLException {
		Set<String> tables = Table.names(connection);
		if (!tables.isEmpty()
				&& (!tables.containsAll(Set.of(Migrations.HISTORY, "installation")) || isInstalled(connection))) {
			throw new StartupFailure(
					"The database of the setting contacts.db.url holds data already. Move into an empty one.");
		}
	}

	private static boolean isInstalled(Connection connection) throws SQLException {
		try (Statement statement = connection.createStatement();
				ResultSet rows = statement.executeQuery("SELECT 1 FROM installation")) {
			return rows.next();
		}
	}

}
