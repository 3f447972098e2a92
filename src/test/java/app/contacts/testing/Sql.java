package app.contacts.testing;

import java.util.Map;
import java.util.function.Function;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.database.Databases;
import app.contacts.settings.Settings;

import static org.assertj.core.api.Assertions.assertThat;

/** Looks into a database from outside the application. */
public final class Sql {

	private Sql() {
	}

	/** An embedded database must not be in use. */
	public static HikariDataSource connect(Map<String, String> settings) {
		MockEnvironment environment = new MockEnvironment();
		settings.forEach(environment::setProperty);
		return Databases.connect(Settings.from(environment));
	}

	public static <T> T on(Map<String, String> settings, Function<JdbcClient, T> work) {
		try (HikariDataSource database = connect(settings)) {
			return work.apply(JdbcClient.create(database));
		}
	}

	public static long count(JdbcClient jdbc, String from) {
		return jdbc.sql("SELECT COUNT(*) FROM " + from).query(Long.class).single();
	}

	/**
	 * A contact is rows in four tables, and none of them may exist without the others.
	 */
	public static void assertContactsAreWhole(JdbcClient jdbc) {
		assertThat(Map.of("ACLs", count(jdbc, "acl_object_identity WHERE object_id_class = 2"),
				"ACLs under the right book",
				count(jdbc, "contact c JOIN acl_object_identity o ON o.id = c.id AND o.parent_object = c.book_id"),
				"cards", count(jdbc, "contact_card"), "searchable",
				count(jdbc, "(SELECT DISTINCT contact_id FROM contact_term) t")))
			.allSatisfy((part, rows) -> assertThat(rows).as(part).isEqualTo(count(jdbc, "contact")));
	}

}
