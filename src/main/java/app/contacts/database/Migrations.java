package app.contacts.database;

import java.util.Map;
import javax.sql.DataSource;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

import app.contacts.support.StartupFailure;

/**
 * Runs the migrations in {@code sql/}. Flyway's lock lets several nodes start at once.
 */
final class Migrations {

	private Migrations() {
	}

	static void apply(DataSource dataSource, boolean postgres) {
		Flyway flyway = Flyway.configure(Migrations.class.getClassLoader())
			.dataSource(dataSource)
			.locations("classpath:sql")
			.placeholders(Map.of("code_point_order", postgres ? "COLLATE \"C\"" : ""))
			.load();
		// Flyway itself only warns about a schema from the future.
		for (MigrationInfo applied : flyway.info().applied()) {
			if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
				throw new StartupFailure("This database was upgraded by a newer version of Contacts (schema "
						+ applied.getVersion() + "). Run that version, or restore a back-up made before the upgrade.");
			}
		}
		flyway.migrate();
	}

}
