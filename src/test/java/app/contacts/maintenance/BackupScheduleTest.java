package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.util.FileSystemUtils;

import app.contacts.settings.BackupSettings;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Scratch;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class BackupScheduleTest {

	private static final Instant START = Instant.parse("2031-03-01T02:00:00Z");

	private static final Map<String, String> SETTINGS = Database.H2.create();

	private static final Path SERVERS_FOLDER = Scratch.directory("server").resolve("backups");

	private static TestApp app;

	private final Path folder = Scratch.directory("schedule").resolve("made-by-itself");

	@BeforeAll
	static void start() {
		app = TestApp.start(SETTINGS, "contacts.backup.dir", SERVERS_FOLDER.toString());
	}

	@AfterAll
	static void stop() {
		app.close();
	}

	@Test
	void theServerWritesOneThatRestoresAndShowsItsFailures() throws Exception {
		Person owner = app.user("owner");
		Client admin = app.admin().browser();
		BackupSchedule schedule = app.bean(BackupSchedule.class);
		Eventually.holds("the first is written", () -> !schedule.state().orElseThrow().files().isEmpty());
		assertThat(admin.get("/admin/server").expect(200).text())
			.contains("Every 24 hours, keeping 7", ".backup", "contacts.mv.db", Build.current().toString())
			.containsPattern("Size [\\d.]+ [KM]B Free space [\\d.,]+ [MG]B")
			.doesNotContain("failed", "overdue");

		FileSystemUtils.deleteRecursively(SERVERS_FOLDER);
		Files.createFile(SERVERS_FOLDER);
		schedule.runIfDue();
		assertThat(admin.get("/admin/server").text()).contains("failed, and is tried again", "FileAlreadyExists");

		Files.delete(SERVERS_FOLDER);
		owner.add(owner.newBook("Kept"), "Ada Brook");
		schedule.runIfDue(Instant.now().plus(Duration.ofMinutes(16)));
		assertThat(admin.get("/admin/server").text()).doesNotContain("failed");
		Path written = SERVERS_FOLDER.resolve(schedule.state().orElseThrow().files().get(0).name());
		Path restored = Scratch.directory("restored");
		Restore.run(new DataDirectory(restored), written);
		assertThat(Sql.<Long>on(Map.of("contacts.data-dir", restored.toString()), (jdbc) -> Sql.count(jdbc, "contact")))
			.isOne();

		synchronized (schedule) {
			Files.move(written, SERVERS_FOLDER.resolve("contacts-20200101-000000.backup"));
			assertThat(admin.get("/admin/server").text()).contains("overdue: it was due on 2 Jan 2020");
		}
	}

	@Test
	void oneIsWrittenEachIntervalAcrossRestartsAndTheOldestGo() throws IOException {
		schedule(app.bean(DataSource.class)).runIfDue(START);
		assertThat(Files.getPosixFilePermissions(this.folder.resolve("contacts-20310301-020000.backup"))).hasSize(2);
		for (String other : List.of("monday.backup", "contacts-before-upgrade.backup", ".scheduled-1.partial")) {
			Files.createFile(this.folder.resolve(other));
		}
		for (int hours : List.of(0, 23, 24, 47, 48)) {
			schedule(app.bean(DataSource.class)).runIfDue(START.plus(Duration.ofHours(hours)));
		}
		assertThat(this.folder.toFile().list()).containsExactlyInAnyOrder("contacts-20310302-020000.backup",
				"contacts-20310303-020000.backup", "monday.backup", "contacts-before-upgrade.backup");
	}

	@Test
	void aFailedOneDeletesNothingAndIsTriedAgain() {
		DelegatingDataSource database = new DelegatingDataSource(app.bean(DataSource.class));
		BackupSchedule schedule = schedule(database);
		schedule.runIfDue(START);
		schedule.runIfDue(START.plus(Duration.ofDays(1)));
		String[] before = this.folder.toFile().list();

		Instant due = START.plus(Duration.ofDays(2));
		database.setTargetDataSource(null);
		schedule.runIfDue(due);
		database.setTargetDataSource(app.bean(DataSource.class));
		schedule.runIfDue(due.plusSeconds(60));
		assertThat(this.folder.toFile().list()).containsExactlyInAnyOrder(before);
		assertThat(schedule.state(due).orElseThrow().failure()).isNotNull();
		assertThat(schedule.state(due.plusSeconds(3_500)).orElseThrow().overdue()).isFalse();
		assertThat(schedule.state(due.plusSeconds(3_700)).orElseThrow().overdue()).isTrue();

		schedule.runIfDue(due.plusSeconds(3_700));
		assertThat(schedule.state(due.plusSeconds(3_700)).orElseThrow())
			.matches((state) -> state.failure() == null && !state.overdue());
	}

	@Test
	void thoseFromAWrongClockNeitherStopTheScheduleNorPushTheNewOneOut() {
		BackupSchedule schedule = schedule(app.bean(DataSource.class));
		List.of(400, 401, 0).forEach((days) -> schedule.runIfDue(START.plus(Duration.ofDays(days))));
		assertThat(this.folder.toFile().list()).hasSize(2).contains("contacts-20310301-020000.backup");
	}

	@Test
	void oneThatDoesNotReadBackGetsNoName() throws Exception {
		Path partial = Files.createDirectories(this.folder).resolve("partial");
		DumpWriter.write(app.bean(DataSource.class), partial);
		byte[] bytes = Files.readAllBytes(partial);
		bytes[bytes.length / 2] ^= 1;
		Files.write(partial, bytes);
		assertThatThrownBy(() -> Backup.verifyAndName(partial, this.folder.resolve("whole")))
			.hasMessageContaining("damaged");
		assertThat(this.folder.resolve("whole")).doesNotExist();
	}

	private BackupSchedule schedule(DataSource database) {
		return new BackupSchedule(new BackupSettings(this.folder, Duration.ofHours(24), 2), database,
				new SimpleMeterRegistry());
	}

}
