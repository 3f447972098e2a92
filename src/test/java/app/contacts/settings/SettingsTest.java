package app.contacts.settings;

import java.nio.file.Path;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.support.StartupFailure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class SettingsTest {

	@ParameterizedTest
	@CsvSource(textBlock = """
			contacts.demo,                 yes
			contacts.data-dir,             pom.xml
			contacts.data-dir,             a;INIT=x
			contacts.db.url,               jdbc:mysql://db/contacts
			contacts.admin.password,       short
			contacts.admin.network,        10.0.0.0/33
			contacts.admin.network,        localhost
			contacts.admin.network6,       ::zz
			contacts.trusted-proxies,      '10.0.0.1, 300.1.1.1'
			contacts.audit.retention-days, 0
			""")
	void aBadValueNamesItsSettingInOneLine(String name, String value) {
		assertThatThrownBy(() -> Settings.from(new MockEnvironment().withProperty(name, value)))
			.isInstanceOf(StartupFailure.class)
			.hasMessageStartingWith("The setting " + name + " ")
			.hasMessageNotContaining("\n");
	}

	@Test
	void theWarHasNoDemoDataButJettyRunHas() {
		assertThat(Settings.from(new MockEnvironment()).demo()).isFalse();
		MockEnvironment run = new MockEnvironment().withProperty("contacts.run-address", "http://127.0.0.1:8080/");
		assertThat(Settings.from(run).demo()).isTrue();
		assertThat(Settings.from(run.withProperty("contacts.demo", "false")).demo()).isFalse();
	}

	@Test
	void environmentVariablesWorkAndAreTakenAsTyped() {
		MockEnvironment environment = new MockEnvironment();
		environment.getPropertySources()
			.addLast(new SystemEnvironmentPropertySource("variables",
					Map.of("CONTACTS_DATA_DIR", "elsewhere", "CONTACTS_DB_PASSWORD", "a${b}c")));
		assertThat(Settings.from(environment).dataDir()).endsWithRaw(Path.of("elsewhere"));
		assertThat(Settings.from(environment).databasePassword()).isEqualTo("a${b}c");
	}

}
