package app.contacts.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;

import javax.sql.DataSource;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.support.StartupFailure;

/**
 * Runs the migrations in {@code sql/}, and {@code DetachFiles}, which is in Java.
 * Flyway's lock lets several nodes start at once.
 */
public final class Migrations {

	/** Flyway's own table. */
	public static final String HISTORY = "flyway_schema_history";

	private Migrations() {
	}

	static void apply(DataSource dataSource, boolean postgres) {
		migrate(flyway(dataSource, postgres, MigrationVersion.LATEST));
	}

	static boolean arePending(DataSource embedded) {
		return flyway(embedded, false, MigrationVersion.LATEST).info().pending().length > 0;
	}

	/** Builds the schema that a back-up was taken from. */
	public static void applyUpTo(String version, DataSource dataSource, boolean postgres) {
		MigrationVersion target = MigrationVersion.fromVersion(version);
		if (Arrays.stream(flyway(dataSource, postgres, MigrationVersion.LATEST).info().all())
			.noneMatch((known) -> target.equals(known.getVersion()))) {
			throw new StartupFailure("This data comes from a newer version of Contacts (schema " + version
					+ "). Use the WAR of that version.");
		}
		migrate(flyway(dataSource, postgres, target));
	}

	/** The version that a start brings the database to. */
	public static String latest() {
		try {
			return Arrays
				.stream(new PathMatchingResourcePatternResolver(Migrations.class.getClassLoader())
					.getResources("classpath*:sql/V*__*.sql"))
				.map((script) -> MigrationVersion
					.fromVersion(String.valueOf(script.getFilename()).replaceFirst("V(.*?)__.*", "$1")))
				.max(Comparator.naturalOrder())
				.orElseThrow()
				.getVersion();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	public static String version(JdbcClient jdbc) {
		return jdbc
			.sql("SELECT version FROM " + HISTORY
					+ " WHERE success AND version IS NOT NULL ORDER BY installed_rank DESC LIMIT 1")
			.query(String.class)
			.single();
	}

	private static void migrate(Flyway flyway) {
		// Flyway itself only warns about a schema from the future.
		for (MigrationInfo applied : flyway.info().applied()) {
			if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
				throw new StartupFailure("This database was upgraded by a newer version of Contacts (schema "
						+ applied.getVersion() + "). Run that version, or restore a back-up made before the upgrade.");
			}
		}
		flyway.migrate();
	}

	private static Flyway flyway(DataSource dataSource, boolean postgres, MigrationVersion target) {
		return Flyway.configure(Migrations.class.getClassLoader())
			.dataSource(dataSource)
			.locations("classpath:sql", "classpath:app/contacts/attachment")
			.placeholders(Map.of("code_point_order", postgres ? "COLLATE \"C\"" : "", "id_cache",
					postgres ? "1" : "10000", "where_step_is_set", postgres ? "WHERE step > 0" : ""))
			.target(target)
			// Waits for another node's upgrade, however long that takes.
			.lockRetryCount(-1)
			.load();
	}

}
