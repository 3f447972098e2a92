package app.contacts.database;

import java.util.Objects;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;

import app.contacts.settings.Settings;
import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** Opens the database that the settings name, and brings its schema up to date. */
public final class Databases {

	/**
	 * Without WRITE_DELAY=0 a killed process loses acknowledged commits. Results are
	 * never reused, so that no access decision rests on an earlier answer.
	 */
	private static final String H2_OPTIONS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0;LOCK_TIMEOUT=15000"
			+ ";DB_CLOSE_ON_EXIT=FALSE;OPTIMIZE_REUSE_RESULTS=FALSE;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0";

	private Databases() {
	}

	public static HikariDataSource open(Settings settings) {
		HikariDataSource pool = connect(settings);
		try {
			Migrations.apply(pool, settings.isPostgres());
			return pool;
		}
		catch (RuntimeException ex) {
			pool.close();
			throw ex;
		}
	}

	private static HikariDataSource connect(Settings settings) {
		HikariConfig config = new HikariConfig();
		config.setPoolName("contacts");
		config.setMaximumPoolSize(16);
		config.setMinimumIdle(2);
		config.setConnectionTimeout(5_000);
		config.setValidationTimeout(2_000);
		if (!settings.databaseUser().isEmpty()) {
			config.setUsername(settings.databaseUser());
			config.setPassword(settings.databasePassword());
		}
		if (settings.isPostgres()) {
			usePostgres(config, settings);
		}
		else {
			useH2(config, settings);
		}
		try {
			return new HikariDataSource(config);
		}
		catch (RuntimeException ex) {
			String setting = settings.databaseUrl().isEmpty() ? "contacts.data-dir" : "contacts.db.url";
			throw new StartupFailure("The database of the setting " + setting + " cannot be opened: "
					+ Texts.line(String.valueOf(Objects.requireNonNullElse(ex.getCause(), ex).getMessage()), 300));
		}
	}

	private static void usePostgres(HikariConfig config, Settings settings) {
		config.setDriverClassName("org.postgresql.Driver");
		config.setJdbcUrl(settings.databaseUrl());
		config.addDataSourceProperty("reWriteBatchedInserts", "true");
		config.addDataSourceProperty("tcpKeepAlive", "true");
		// Compiling a list's query takes far longer than running it.
		config.setConnectionInitSql("SET jit = off; SET lock_timeout = '15s'");
	}

	private static void useH2(HikariConfig config, Settings settings) {
		String url = settings.databaseUrl().isEmpty() ? "jdbc:h2:file:" + settings.dataDir().resolve("contacts")
				: settings.databaseUrl();
		long cacheKilobytes = Math.min(Runtime.getRuntime().maxMemory() / 8 / 1024, 512 * 1024);
		config.setDriverClassName("org.h2.Driver");
		config.setJdbcUrl(url + H2_OPTIONS + ";CACHE_SIZE=" + cacheKilobytes);
	}

}
