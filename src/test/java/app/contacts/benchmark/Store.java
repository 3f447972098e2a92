package app.contacts.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

import app.contacts.database.Databases;
import app.contacts.settings.Settings;
import app.contacts.testing.Database;
import app.contacts.testing.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

/** A database of its own for one part of the run. Closing it deletes it. */
record Store(Database kind, Map<String, String> settings, Path directory,
		@Nullable EmbeddedPostgres server) implements AutoCloseable {

	static Store empty(Database kind) throws IOException {
		return (kind == Database.H2) ? h2() : postgres();
	}

	static Store seeded(Database kind, Company company) throws IOException, SQLException {
		Store store = empty(kind);
		try (HikariDataSource database = store.connect()) {
			seed(kind, company, database);
		}
		return store;
	}

	static void seed(Database kind, Company company, DataSource database) throws SQLException {
		if (kind == Database.H2) {
			new TransactionTemplate(new JdbcTransactionManager(database))
				.executeWithoutResult((transaction) -> new Seeder(company, new JdbcTemplate(database)).seed());
		}
		else {
			PostgresLoader.load(company, database);
		}
	}

	private static Store h2() {
		Path directory = Scratch.directory("h2");
		return new Store(Database.H2, Map.of("contacts.data-dir", directory.toString()), directory, null);
	}

	/** The library's defaults give up durability, which would flatter every write. */
	private static Store postgres() throws IOException {
		Path directory = Files.createTempDirectory("contacts-benchmark");
		EmbeddedPostgres server = EmbeddedPostgres.builder()
			.setDataDirectory(directory)
			.setPGStartupWait(Duration.ofMinutes(2))
			.setServerConfig("fsync", "on")
			.setServerConfig("synchronous_commit", "on")
			.setServerConfig("shared_buffers", "1GB")
			.setServerConfig("max_wal_size", "4GB")
			.start();
		for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
			assertThat(
					JdbcClient.create(server.getPostgresDatabase()).sql("SHOW " + setting).query(String.class).single())
				.as(setting)
				.isEqualTo("on");
		}
		return new Store(Database.POSTGRES,
				Map.of("contacts.db.url", server.getJdbcUrl("postgres", "postgres"), "contacts.db.user", "postgres"),
				directory, server);
	}

	static String name(Database kind) {
		return (kind == Database.H2) ? "H2" : "PostgreSQL";
	}

	/** With the product's own pool and options. On H2, not while the WAR runs. */
	HikariDataSource connect() {
		MockEnvironment environment = new MockEnvironment();
		this.settings.forEach(environment::setProperty);
		return Databases.open(Settings.from(environment));
	}

	long megabytes() throws IOException {
		try (Stream<Path> files = Files.walk(this.directory)) {
			return files.filter((file) -> !file.toString().contains("pg_wal"))
				.mapToLong((file) -> file.toFile().length())
				.sum() >> 20;
		}
	}

	@Override
	public void close() throws IOException {
		if (this.server != null) {
			this.server.close();
		}
		FileSystemUtils.deleteRecursively(this.directory);
	}

}
