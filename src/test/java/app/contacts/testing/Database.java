package app.contacts.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The two databases that the product runs on. */
public enum Database {

	H2 {
		@Override
		public Map<String, String> create() {
			return Map.of("contacts.data-dir", Scratch.directory("h2").toString());
		}
	},

	POSTGRES {
		@Override
		public Map<String, String> create() {
			String name = "contacts_" + COUNT.incrementAndGet();
			JdbcClient.create(Postgres.SERVER.getPostgresDatabase()).sql("CREATE DATABASE " + name).update();
			return Map.of("contacts.db.url", Postgres.SERVER.getJdbcUrl("postgres", name), "contacts.db.user",
					"postgres");
		}
	};

	private static final AtomicInteger COUNT = new AtomicInteger();

	/** The settings for a new, empty database of this kind. */
	public abstract Map<String, String> create();

	/** Started on first use, and stopped with the JVM. */
	private static final class Postgres {

		static final EmbeddedPostgres SERVER = start();

		private static EmbeddedPostgres start() {
			try {
				return EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(2)).start();
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
		}

	}

}
