package app.contacts.operation;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

import app.contacts.access.BookId;
import app.contacts.support.StartupFailure;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Scratch;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** The commands {@code backup} and {@code restore}, as an operator runs them. */
class BackupIT {

	private static final Path BACKUP = Scratch.directory("backups").resolve("first.backup");

	private static Installed installed;

	@BeforeAll
	static void backUpAStoppedInstallation() throws Exception {
		Map<String, String> settings = Database.H2.create();
		try (TestApp app = TestApp.start(settings)) {
			installed = Installed.in(app, settings);
		}
		Command.run(settings, "backup", BACKUP).succeeded();
	}

	@Test
	void aBackupUnderWritesIsOneMomentAndCanBeRestored() throws Exception {
		Map<String, String> settings = Database.H2.create();
		Path file = BACKUP.resolveSibling("running.backup");
		Installed running;
		AtomicInteger written = new AtomicInteger();
		int before;
		try (TestApp app = TestApp.start(settings)) {
			running = Installed.in(app, settings);
			Person writer = app.user("writer");
			BookId book = writer.newBook("Busy");
			writer.api().send("POST", "/api/v1" + book.path() + "/import", Cards.numbered(1_000)).expect(200);
			AtomicBoolean stop = new AtomicBoolean();
			CompletableFuture<Void> writes = CompletableFuture.runAsync(() -> {
				while (!stop.get()) {
					writer.add(book, "Meanwhile");
					written.incrementAndGet();
				}
			}, (task) -> new Thread(task).start());
			try {
				Eventually.holds("writes have begun", () -> written.get() > 0 || writes.isDone());
				before = written.get();
				Command.run(settings, "backup", file).succeeded();
			}
			finally {
				stop.set(true);
				writes.get();
			}
			assertThat(running.directory().toFile().list()).containsExactly("contacts.mv.db");
			Command.run(settings, "restore", file).wasRefused("Stop the server first");
			writer.add(book, "Too Late");
		}

		Command.run(settings, "restore", file).succeeded();

		try (TestApp app = TestApp.start(settings)) {
			running.assertCarriesOnIn(app);
			assertThat(Sql.count(app.jdbc(), "contact WHERE name = 'Meanwhile'")).isBetween((long) before,
					(long) written.get());
			assertThat(Sql.count(app.jdbc(), "contact WHERE name = 'Too Late'")).isZero();
		}
	}

	@Test
	void aRestoreBringsBackEveryRowAndKeepsTheFileThatItReplaces() throws Exception {
		Path directory = Scratch.directory("h2");
		Files.writeString(directory.resolve("contacts.mv.db"), "damaged");
		Map<String, String> settings = Map.of("contacts.data-dir", directory.toString());

		Command restore = Command.run(settings, "restore", BACKUP);

		restore.succeeded();
		assertThat(Installed.rows(settings)).isEqualTo(Installed.rows(installed.settings()));
		assertThat(directory.toFile().listFiles((parent, name) -> !name.equals("contacts.mv.db"))).singleElement()
			.satisfies((kept) -> {
				assertThat(kept).hasContent("damaged");
				assertThat(restore.output()).contains(kept.getName());
			});
	}

	@Test
	void aDamagedFileRestoresNothing() throws Exception {
		byte[] whole = Files.readAllBytes(BACKUP);
		byte[] flipped = whole.clone();
		flipped[flipped.length / 2] ^= 1;
		byte[] before = Files.readAllBytes(installed.directory().resolve("contacts.mv.db"));

		for (byte[] content : List.of(flipped, Arrays.copyOf(whole, whole.length - 4),
				"BEGIN:VCARD".getBytes(StandardCharsets.UTF_8))) {
			Command.run(installed.settings(), "restore", Files.write(BACKUP.resolveSibling("bad"), content))
				.wasRefused("is not a back-up of Contacts, or it is damaged");
		}

		assertThat(installed.directory().toFile().listFiles()).singleElement()
			.satisfies((file) -> assertThat(file).hasBinaryContent(before));
	}

	/** The checksum is right here: the damage came before the file was packed. */
	@Test
	void damageInsideTheFileIsNamedToo() throws Exception {
		String inside = new String(new GZIPInputStream(Files.newInputStream(BACKUP)).readAllBytes(),
				StandardCharsets.ISO_8859_1);
		for (String damaged : List.of(inside.replaceFirst("\0\0\0\004book", "\377\0\0\004book"),
				inside.replaceFirst("\0\0\0\004book", "\177\0\0\004book"), inside.substring(0, inside.length() / 2))) {
			Path file = BACKUP.resolveSibling("inside");
			try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
				out.write(damaged.getBytes(StandardCharsets.ISO_8859_1));
			}
			Command.run(Database.H2.create(), "restore", file).wasRefused("it is damaged");
		}
	}

	@Test
	void aDamagedDatabaseIsNamedWithoutAStackTrace() throws Exception {
		Path directory = Scratch.directory("h2");
		Files.writeString(directory.resolve("contacts.mv.db"), "damaged".repeat(2_000));
		Command.run(Map.of("contacts.data-dir", directory.toString()), "backup", directory.resolve("new"))
			.wasRefused("cannot be opened");
	}

	@Test
	@EnabledOnOs({ OS.LINUX, OS.MAC })
	void onlyTheOwnerCanReadARestoredDatabase() throws Exception {
		Path directory = Scratch.directory("h2").resolve("new");
		Command.run(Map.of("contacts.data-dir", directory.toString()), "restore", BACKUP).succeeded();
		assertThat(Files.getPosixFilePermissions(directory)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
		assertThat(Files.getPosixFilePermissions(directory.resolve("contacts.mv.db")))
			.isEqualTo(PosixFilePermissions.fromString("rw-------"));
	}

	@Test
	void aDatabaseOrBackupOfANewerVersionIsRefused() throws Exception {
		Map<String, String> newer = Database.H2.create();
		Command.run(newer, "restore", BACKUP).succeeded();
		Sql.on(newer,
				(jdbc) -> jdbc
					.sql("""
							INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
							VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 'test', 0, TRUE)""")
					.update());
		Path file = BACKUP.resolveSibling("newer.backup");
		Command.run(newer, "backup", file).succeeded();

		Command.run(Database.H2.create(), "restore", file).wasRefused("newer version of Contacts (schema 999)");
		assertThatThrownBy(() -> TestApp.start(newer)).isInstanceOf(StartupFailure.class)
			.hasMessageStartingWith("This database was upgraded by a newer version of Contacts (schema 999).");
	}

	@Test
	void mistakesAreNamed() throws Exception {
		Path unused = BACKUP.resolveSibling("unused");
		Command.run(installed.settings(), "backup", BACKUP).wasRefused("exists already");
		Command.run(Database.H2.create(), "backup", unused).wasRefused("There is no database in");
		Command.run(Map.of("contacts.db.url", "jdbc:postgresql:contacts"), "backup", unused).wasRefused("pg_dump");
		assertThat(Command.run(Map.of(), "backup").output()).contains("Usage:");
		assertThat(unused).doesNotExist();
	}

}
