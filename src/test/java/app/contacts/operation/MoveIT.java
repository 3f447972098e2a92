package app.contacts.operation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

import app.contacts.testing.Database;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** The command {@code move-to-postgresql}, as an operator runs it. */
class MoveIT {

	private static final String MOVE = "move-to-postgresql";

	private final Map<String, String> embedded = Database.H2.create();

	private final Map<String, String> postgres = Database.POSTGRES.create();

	@Test
	void movesEveryRowOrNoneAndOnlyIntoAnEmptyDatabase() throws Exception {
		Installed installed;
		try (TestApp app = TestApp.start(this.embedded)) {
			installed = Installed.in(app, this.embedded);
			move().wasRefused("Stop the server first");
		}

		// PostgreSQL cannot store this character, so the move fails after most tables.
		execute(this.embedded, "UPDATE contact_version SET replaced_by = replaced_by || CHAR(0)");
		move().wasRefused("Nothing was copied: the table contact_version");
		assertThat(Installed.rows(this.postgres)).containsEntry("account", List.of())
			.containsEntry("contact", List.of());

		execute(this.embedded, "UPDATE contact_version SET replaced_by = REPLACE(replaced_by, CHAR(0), '')");
		move().succeeded();
		assertThat(Installed.rows(this.postgres)).isEqualTo(Installed.rows(this.embedded));

		try (TestApp app = TestApp.start(this.postgres)) {
			installed.assertCarriesOnIn(app);
		}
		Map<String, List<String>> inUse = Installed.rows(this.postgres);
		move().wasRefused("holds data already");
		assertThat(Installed.rows(this.postgres)).isEqualTo(inUse);
	}

	@Test
	void leavesAnotherApplicationsDatabaseAlone() throws Exception {
		execute(this.embedded, "SELECT 1");
		execute(this.postgres, "CREATE TABLE invoice (id INTEGER)");

		move().wasRefused("holds data already");

		assertThat(Installed.rows(this.postgres)).containsOnlyKeys("invoice");
	}

	private Command move() throws Exception {
		Map<String, String> both = new HashMap<>(this.embedded);
		both.putAll(this.postgres);
		return Command.run(both, MOVE);
	}

	private static void execute(Map<String, String> settings, String sql) {
		try (HikariDataSource database = Sql.connect(settings)) {
			new JdbcTemplate(database).execute(sql);
		}
	}

}
