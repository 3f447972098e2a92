package app.contacts.settings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.support.StartupFailure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class OperationSettingsTest {

	@ParameterizedTest
	@CsvSource(textBlock = """
			contacts.http.port,     65536
			contacts.http.port,     http
			contacts.http.path,     contacts
			contacts.http.path,     /a/../b
			contacts.backup.dir,    pom.xml
			contacts.backup.hours,  0
			contacts.backup.keep,   -1
			contacts.metrics.token, short
			""")
	void aBadValueNamesItsSetting(String name, String value) {
		MockEnvironment environment = new MockEnvironment().withProperty("contacts.backup.dir", "backups")
			.withProperty(name, value);
		assertThatThrownBy(() -> {
			HttpSettings.from(environment);
			BackupSettings.from(environment);
			MetricsSettings.from(environment);
		}).isInstanceOf(StartupFailure.class).hasMessageStartingWith("The setting " + name + " ");
	}

	@Test
	void backUpsThatWouldNeverBeMadeStopTheStart() {
		assertThatThrownBy(() -> BackupSettings.from(new MockEnvironment().withProperty("contacts.backup.keep", "3")))
			.hasMessageContaining("needs contacts.backup.dir");
		assertThatThrownBy(
				() -> BackupSettings.from(new MockEnvironment().withProperty("contacts.backup.dir", "backups")
					.withProperty("contacts.db.url", "jdbc:postgresql:contacts")))
			.hasMessageContaining("pg_dump");
	}

	@Test
	void byDefaultOnlyThisMachineIsServed() {
		assertThat(HttpSettings.from(new MockEnvironment())).isEqualTo(new HttpSettings("127.0.0.1", 8080, ""));
	}

}
