package app.contacts.settings;

import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.support.StartupFailure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Only reads the settings; no server is asked. */
class CompanySettingsTest {

	private final MockEnvironment environment = new MockEnvironment()
		.withProperty("contacts.ldap.url", "ldaps://ldap.example.com")
		.withProperty("contacts.ldap.bind-dn", "reader@example.com")
		.withProperty("contacts.ldap.bind-password", "secret")
		.withProperty("contacts.ldap.user-base", "dc=example,dc=com")
		.withProperty("contacts.ldap.group-base", "dc=example,dc=com")
		.withProperty("contacts.ldap.admin-group", "admins")
		.withProperty("contacts.oidc.issuer", "https://id.example.com")
		.withProperty("contacts.oidc.client-id", "contacts")
		.withProperty("contacts.oidc.client-secret", "secret");

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			ldap.url               | ''
			ldap.url               | ldap.example.com
			ldap.url               | ldap://ldap.example.com/dc=example
			ldap.bind-dn           | ''
			ldap.bind-password     | ''
			ldap.user-base         | ''
			ldap.user-base         | people
			ldap.group-base        | ''
			ldap.user-filter       | (uid=ada)
			ldap.user-filter       | uid={0}
			ldap.group-filter      | (&(member={0})
			ldap.refresh-seconds   | 0
			oidc.issuer            | ''
			oidc.issuer            | http://id.example.com
			oidc.issuer            | http://127.0.0.1.example.com
			oidc.client-id         | ''
			oidc.client-secret     | ''
			oidc.scopes            | profile
			oidc.app-password-days | never
			""")
	void aBadOrMissingValueNamesItsSetting(String name, String value) {
		this.environment.setProperty("contacts." + name, value);
		assertThatThrownBy(() -> List.of(LdapSettings.from(this.environment), OidcSettings.from(this.environment)))
			.isInstanceOf(StartupFailure.class)
			.hasMessageStartingWith("The setting contacts." + name + " ");
	}

	@ParameterizedTest
	@CsvSource({ "ldaps://ldap.example.com, '', true", "ldap://ldap.example.com, '', true",
			"ldap://192.0.2.1:389, '', true", "ldap://localhost.example.com, '', true",
			"ldap://ldap.example.com, false, false", "ldap://localhost, '', false", "ldap://[::1]:389, '', false",
			"ldap://127.0.0.1, true, true" })
	void passwordsTravelUnencryptedOnlyOnThisMachineOrWhenASettingSaysSo(String url, String startTls,
			boolean encrypted) {
		this.environment.withProperty("contacts.ldap.url", url).setProperty("contacts.ldap.start-tls", startTls);
		assertThat(LdapSettings.from(this.environment).isEncrypted()).isEqualTo(encrypted);
	}

}
