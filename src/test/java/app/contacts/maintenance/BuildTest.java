package app.contacts.maintenance;

import java.util.Map;
import java.util.Properties;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.database.Migrations;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.OnBothDatabases;

import static org.assertj.core.api.Assertions.assertThat;

class BuildTest extends OnBothDatabases {

	@Test
	void administratorsSeeTheBuildWhoseSchemaIsTheDatabases() {
		assertThat(Build.current().schema()).isEqualTo(Migrations.version(this.app.jdbc()));
		Client admin = this.app.admin().browser();
		assertThat(admin.get("/admin/users").text()).contains(Build.current().toString());
		assertThat(admin.get("/admin/server").text()).containsPattern("Size [\\d.]+ [KMG]B")
			.contains((this.database == Database.H2) ? "None are scheduled" : "pg_dump");
		assertThat(this.app.stranger().get("/login").text()).doesNotContain(", schema ");
	}

	@ParameterizedTest
	@ValueSource(strings = { "${git.commit}", "" })
	void aBuildWithoutGitSaysSo(String commit) {
		Properties facts = new Properties();
		facts.putAll(Map.of("version", "2.0", "commit", commit));
		assertThat(Build.of(facts).toString()).startsWith("Contacts 2.0, commit unknown, schema ");
	}

}
