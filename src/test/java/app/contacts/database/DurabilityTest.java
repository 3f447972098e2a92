package app.contacts.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.access.BookId;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Scratch;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

/** The embedded database under a crash, a power failure and a full disk. */
class DurabilityTest {

	private static final Path DIRECTORY = Scratch.directory("h2");

	private static TestApp app;

	private final Person owner = app.user("owner");

	private final BookId book = this.owner.newBook("Customers");

	private final Client api = this.owner.api();

	@BeforeAll
	static void start() {
		app = TestApp.start(FaultyDisk.settings(DIRECTORY));
	}

	@AfterAll
	static void stop() {
		app.close();
	}

	/**
	 * Guards a change of H2's version: 2.5.252 loses these once its retention time has
	 * passed.
	 */
	@Test
	void aCopyOfTheFileHoldsEveryCommitAlsoAfterAPause() throws Exception {
		Path directory = Scratch.directory("h2");
		try (HikariDataSource database = Sql.connect(Map.of("contacts.data-dir", directory.toString()))) {
			JdbcClient jdbc = JdbcClient.create(database);
			jdbc.sql("SET RETENTION_TIME 100").update();
			jdbc.sql("CREATE TABLE note (id INTEGER PRIMARY KEY, text VARCHAR)").update();
			for (int id = 1; id <= 230; id++) {
				jdbc.sql("INSERT INTO note VALUES (?, ?)").params(id, "x".repeat(300)).update();
				if (id >= 200) {
					Path copy = Scratch.directory("h2");
					Files.copy(Databases.embeddedFile(directory), Databases.embeddedFile(copy));
					assertThat(count(Map.of("contacts.data-dir", copy.toString()), "note")).isEqualTo(id);
					Thread.sleep((id % 10 == 0) ? 300 : 0);
				}
			}
		}
	}

	@Test
	void whatIsAcknowledgedHasBeenForcedToTheDisk() throws Exception {
		String contact = "/api/v1/contacts/" + create("Ada Brook").expect(201).json().get("id");
		assertThat(forced("contact WHERE book_id = " + this.book)).isOne();
		String shares = "acl_entry WHERE sid = 1 AND acl_object_identity = " + contact.replaceAll(".*/", "");
		this.api.json("PUT", contact + "/access/everyone", "{'permissions': ['read']}").expect(204);
		assertThat(forced(shares)).isOne();
		this.api.send("DELETE", contact + "/access/everyone", "").expect(204);
		assertThat(forced(shares)).isZero();

		app.bean(Installation.class).put("outside a transaction", "yes");
		assertThat(forced("installation WHERE content = 'yes'")).isOne();
	}

	@Test
	void aFullDiskIsA503AndTheServerComesBackOnceThereIsRoom() throws Exception {
		create("Before").expect(201);
		FaultyDisk.full = true;
		try {
			assertThat(create("Refused").expect(503).body()).doesNotContain("Exception");
		}
		finally {
			FaultyDisk.full = false;
		}
		assertComesBack();
	}

	/** What H2 does to itself when it runs out of memory. */
	@Test
	void theServerComesBackAfterH2HasShutItselfDown() throws Exception {
		create("Before").expect(201);
		catchThrowable(() -> app.jdbc().sql("SHUTDOWN IMMEDIATELY").update());
		assertComesBack();
	}

	@Test
	void compactionGivesSpaceBackAndKeepsEveryRow() throws Exception {
		Path directory = Scratch.directory("h2");
		try (HikariDataSource database = Sql.connect(Map.of("contacts.data-dir", directory.toString()))) {
			JdbcClient jdbc = JdbcClient.create(database);
			jdbc.sql("CREATE TABLE note (id INTEGER PRIMARY KEY, text VARCHAR UNIQUE)").update();
			for (int id = 0; id < 1_000; id++) {
				jdbc.sql("INSERT INTO note VALUES (?, ?)").params(id, UUID.randomUUID().toString().repeat(8)).update();
			}
			long before = Files.size(Databases.embeddedFile(directory));
			Compaction compaction = new Compaction(database);
			while (compaction.step()) {
				jdbc.sql("UPDATE note SET text = ? WHERE id = 0").param(UUID.randomUUID().toString()).update();
			}
			assertThat(Files.size(Databases.embeddedFile(directory))).isLessThan(before / 3);
			Path copy = Scratch.directory("h2");
			Files.copy(Databases.embeddedFile(directory), Databases.embeddedFile(copy));
			assertThat(count(Map.of("contacts.data-dir", copy.toString()), "note WHERE text <> ''")).isEqualTo(1_000);
		}
	}

	private void assertComesBack() throws Exception {
		Eventually.holds("it is healthy", () -> app.stranger().get("/health").status() == 200);
		Eventually.holds("it writes", () -> create("Later").status() == 201);
		assertThat(this.owner.finds("")).containsExactly("Before", "Later");
	}

	private Answer create(String name) {
		return this.api.json("POST", "/api/v1" + this.book.path() + "/contacts", "{'name': '" + name + "'}");
	}

	private static long forced(String rows) throws IOException {
		return count(FaultyDisk.afterPowerFailure(DIRECTORY), rows);
	}

	private static long count(Map<String, String> settings, String rows) {
		return Sql.on(settings, (jdbc) -> Sql.count(jdbc, rows));
	}

}
