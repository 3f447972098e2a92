package app.contacts.database;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;

import app.contacts.settings.Settings;
import app.contacts.support.OwnerOnly;
import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** Opens the database that the settings name, and brings its schema up to date. */
public final class Databases {

	/**
	 * Results are never reused, so that no access decision rests on an earlier answer.
	 */
	private static final String H2_OPTIONS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;LOCK_TIMEOUT=15000"
			+ ";DB_CLOSE_ON_EXIT=FALSE;OPTIMIZE_REUSE_RESULTS=FALSE;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0";

	/**
	 * Every statement is written to follow an index. Left to choose, PostgreSQL reads
	 * whole tables when it takes them for small, as it does during and just after an
	 * import.
	 */
	private static final String FOLLOW_INDEXES = "SET enable_seqscan = off; SET enable_bitmapscan = off;"
			+ " SET enable_hashjoin = off; SET enable_mergejoin = off; ";

	/** The delay gives H2 its background thread. Commits do not wait for that. */
	private static final String SERVING = ";WRITE_DELAY=500";

	/**
	 * Tidying a file that holds photos inside its cards takes more memory than reading
	 * it.
	 */
	private static final String NO_HOUSEKEEPING = ";WRITE_DELAY=0;MAX_COMPACT_TIME=0";

	private Databases() {
	}

	public static HikariDataSource open(Settings settings) {
		if (settings.databaseUrl().isEmpty()) {
			EmbeddedUpgrade.runIfDue(settings.dataDir());
		}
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

	/** The database of the settings, with its schema as it is. */
	public static HikariDataSource connect(Settings settings) {
		if (settings.databaseUrl().isEmpty()) {
			return embedded(settings.dataDir(), SERVING);
		}
		HikariConfig config = settings.isPostgres() ? postgres(settings.databaseUrl())
				: h2(settings.databaseUrl(), SERVING);
		if (!settings.databaseUser().isEmpty()) {
			config.setUsername(settings.databaseUser());
			config.setPassword(settings.databasePassword());
		}
		return pool(config, "contacts.db.url");
	}

	/** For a command or an upgrade, which must leave the file's layout alone. */
	public static HikariDataSource connectEmbedded(Path directory) {
		return embedded(directory, NO_HOUSEKEEPING);
	}

	/** It has no password, so only its owner may read the file. */
	private static HikariDataSource embedded(Path directory, String options) {
		try {
			OwnerOnly.createDirectory(directory);
			HikariDataSource pool = pool(h2("jdbc:h2:file:" + directory.resolve("contacts"), options),
					"contacts.data-dir");
			OwnerOnly.restrict(embeddedFile(directory));
			return pool;
		}
		catch (IOException ex) {
			throw new StartupFailure("The database of the setting contacts.data-dir cannot be opened: " + ex);
		}
	}

	public static Path embeddedFile(Path directory) {
		return directory.resolve("contacts.mv.db");
	}

	private static HikariDataSource pool(HikariConfig config, String setting) {
		config.setPoolName("contacts");
		config.setMaximumPoolSize(16);
		config.setMinimumIdle(2);
		config.setConnectionTimeout(5_000);
		config.setValidationTimeout(2_000);
		try {
			return new HikariDataSource(config);
		}
		catch (RuntimeException ex) {
			throw new StartupFailure("The database of the setting " + setting + " cannot be opened: "
					+ Texts.line(String.valueOf(Objects.requireNonNullElse(ex.getCause(), ex).getMessage()), 300));
		}
	}

	private static HikariConfig postgres(String url) {
		HikariConfig config = new HikariConfig();
		config.setDriverClassName("org.postgresql.Driver");
		config.setJdbcUrl(url);
		config.addDataSourceProperty("reWriteBatchedInserts", "true");
		config.addDataSourceProperty("tcpKeepAlive", "true");
		// A database that vanishes without closing its connections would hold them for
		// hours.
		config.addDataSourceProperty("socketTimeout", "300");
		// Compiling a list's query, or planning it again, takes far longer than running
		// it. The keep-alives free
		// the locks of a node that vanished.
		config.setConnectionInitSql(
				FOLLOW_INDEXES + "SET jit = off; SET plan_cache_mode = force_generic_plan; SET lock_timeout = '15s';"
						+ " SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10");
		return config;
	}

	private static HikariConfig h2(String url, String options) {
		long cacheKilobytes = Math.min(Runtime.getRuntime().maxMemory() / 8 / 1024, 512 * 1024);
		HikariConfig config = new HikariConfig();
		String full = url + H2_OPTIONS + ";CACHE_SIZE=" + cacheKilobytes;
		if (url.matches("jdbc:h2:(tcp|ssl|mem):.*")) {
			config.setDriverClassName("org.h2.Driver");
			config.setJdbcUrl(full + NO_HOUSEKEEPING);
		}
		else {

			config.setDataSource(new EmbeddedDatabase(full + options));
		}
		return config;
	}

}
