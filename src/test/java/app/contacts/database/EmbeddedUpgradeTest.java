package app.contacts.database;

import java.util.Map;

import com.zaxxer.hikari.HikariDataSource;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.settings.Settings;
import app.contacts.testing.Database;
import app.contacts.testing.Sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class EmbeddedUpgradeTest {

	@Test
	void anUpgradeThatEndsHalfwayChangesNothingAndCanBeRepeated() {
		Map<String, String> properties = Database.H2.create();
		Settings settings = Settings
			.from(new MockEnvironment().withProperty("contacts.data-dir", properties.get("contacts.data-dir")));
		try (HikariDataSource old = Databases.connect(settings)) {
			Migrations.applyUpTo("3", old, false);
			new Installation(JdbcClient.create(old)).put("kept", "yes");
		}
		// In the way of the next migration's third table.
		Sql.on(properties, (jdbc) -> jdbc.sql("CREATE TABLE contact_card (id INTEGER)").update());

		assertThatThrownBy(() -> Databases.open(settings)).isInstanceOf(FlywayException.class);

		Sql.on(properties, (jdbc) -> jdbc.sql("DROP TABLE contact_card").update());
		try (HikariDataSource upgraded = Databases.open(settings)) {
			assertThat(Migrations.arePending(upgraded)).isFalse();
			assertThat(new Installation(JdbcClient.create(upgraded)).find("kept")).contains("yes");
		}
		assertThat(settings.dataDir().toFile().list()).containsExactly("contacts.mv.db");
	}

}
