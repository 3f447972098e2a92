package app.contacts.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.maintenance.Commands;
import app.contacts.support.Timestamps;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Images;
import app.contacts.testing.Person;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * What each release stored opens whole, and answers as it did. {@link ReleaseRecorder}
 * made the files.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("releases")
class ReleasedDataTest {

	@Parameter
	private Path release;

	static Stream<Path> releases() throws IOException {
		return Files.list(Path.of("src/test/resources/releases"));
	}

	@Test
	void aDataFolderOpens() throws IOException {
		Map<String, String> settings = Database.H2.create();
		try (InputStream file = unpacked("contacts.mv.db.gz")) {
			Files.copy(file, Path.of(settings.get("contacts.data-dir"), "contacts.mv.db"));
		}
		assertIsWhole(settings, "h2.json");
	}

	@Test
	void aBackupRestores() throws Exception {
		Map<String, String> settings = Database.H2.create();
		System.setProperty("contacts.data-dir", settings.get("contacts.data-dir"));
		try {
			assertThat(Commands.run(List.of("restore", this.release.resolve("contacts.backup").toString()))).isZero();
		}
		finally {
			System.clearProperty("contacts.data-dir");
		}
		assertIsWhole(settings, "h2.json");
	}

	@Test
	void aPostgresSchemaOpens() throws IOException {
		Map<String, String> settings = Database.POSTGRES.create();
		try (InputStream dump = unpacked("postgres.sql.gz")) {
			// Without the lines that are for psql.
			String script = new String(dump.readAllBytes(), StandardCharsets.UTF_8)
				.replaceAll("(?m)^\\\\(un)?restrict .*", "");
			try (HikariDataSource database = Sql.connect(settings)) {
				new JdbcTemplate(database).execute(script);
			}
		}
		assertIsWhole(settings, "postgres.json");
	}

	private void assertIsWhole(Map<String, String> settings, String answers) {
		try (TestApp app = TestApp.start(settings)) {
			// The files age, and the trash keeps things for 30 days.
			List.of("contact", "book")
				.forEach((table) -> app.jdbc()
					.sql("UPDATE " + table + " SET deleted_at = ? WHERE deleted_at IS NOT NULL")
					.param(Timestamps.now())
					.update());
			assertThat(new JsonMapper().readValue(this.release.resolve(answers), Recorded[].class)).isNotEmpty()
				.allSatisfy((it) -> it.assertStillHoldsAt(app.address()));
			Sql.assertContactsAreWhole(app.jdbc());

			Person owner = new Person(app, "owner");
			Client browser = owner.browser();
			assertThat(browser.get("/trash").text()).contains("In The Trash", "Old");
			String pia = "/contacts/" + owner.api().get("/api/v1/contacts?q=pia").json().at("/items/0/id");
			byte[] photo = browser.get(pia + "/photo").expect(200).response().body();
			assertThat(Images.decoded(browser.get(pia + "/photo?size=thumbnail").response().body()).getWidth())
				.isEqualTo(90);
			assertThat(Sql.count(app.jdbc(), "contact_file")).as("the photo, once for three versions").isOne();
			assertThat(Sql.count(app.jdbc(), "contact_version WHERE LENGTH(vcard) > 1000")).isZero();

			browser.submit(pia + "/history/2/restore");
			assertThat(browser.get(pia).text()).contains("Baker");
			assertThat(browser.get(pia + "/photo").response().body()).isEqualTo(photo);
			assertThat(owner.finds("pia")).containsExactly("Pia Müller");
		}
	}

	private InputStream unpacked(String name) throws IOException {
		return new GZIPInputStream(Files.newInputStream(this.release.resolve(name)));
	}

}
