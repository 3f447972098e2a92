package app.contacts.settings;

import java.net.URI;
import java.net.URL;
import java.util.Optional;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;

import org.springframework.core.env.PropertyResolver;
import org.springframework.util.StringUtils;

/**
 * The {@code contacts.ldap.*} settings.
 *
 * @param url empty while there is no directory
 * @param bindDn empty to read anonymously
 * @param groupBase empty to mirror no groups
 * @param adminGroup empty if nobody in the directory administers
 */
public record LdapSettings(String url, boolean startTls, String bindDn, String bindPassword, String userBase,
		String userFilter, String groupBase, String groupFilter, String adminGroup, int refreshSeconds,
		int timeoutSeconds) {

	private static final String URL = "contacts.ldap.url";

	private static final String BIND_DN = "contacts.ldap.bind-dn";

	private static final String BIND_PASSWORD = "contacts.ldap.bind-password";

	private static final String USER_BASE = "contacts.ldap.user-base";

	private static final String GROUP_BASE = "contacts.ldap.group-base";

	private static final String ADMIN_GROUP = "contacts.ldap.admin-group";

	public static LdapSettings from(PropertyResolver source) {
		SettingReader read = new SettingReader(source);
		read.needs(URL, BIND_DN, USER_BASE, GROUP_BASE);
		String url = read.text(URL, "").strip();
		boolean startTls = !url.isEmpty() && startTls(read, url);
		read.needs(USER_BASE, URL);
		read.needs(BIND_PASSWORD, BIND_DN);
		read.needs(BIND_DN, BIND_PASSWORD);
		read.needs(GROUP_BASE, ADMIN_GROUP);
		// Not checked as a DN: Active Directory also takes name@domain.
		return new LdapSettings(url, startTls, read.text(BIND_DN, "").strip(), read.text(BIND_PASSWORD, ""),
				dn(read, USER_BASE), filter(read, "contacts.ldap.user-filter", "(uid={0})", "0"), dn(read, GROUP_BASE),
				filter(read, "contacts.ldap.group-filter", "(member={0})", "01"), read.text(ADMIN_GROUP, "").strip(),
				read.seconds("contacts.ldap.refresh-seconds", 300), read.seconds("contacts.ldap.timeout-seconds", 5));
	}

	public boolean isOn() {
		return !this.url.isEmpty();
	}

	public boolean isEncrypted() {
		return this.startTls || this.url.startsWith("ldaps:");
	}

	/** Leaves the password out of logs. */
	@Override
	public String toString() {
		return "LdapSettings";
	}

	private static boolean startTls(SettingReader read, String url) {
		Optional<URI> server = Endpoints.parse(url).filter((uri) -> url.matches("ldaps?://[^/?#]+/?"));
		SettingReader.require(server.isPresent(), URL,
				"must be ldaps://HOST or ldap://HOST, with a port or without, and with no DN");
		return url.startsWith("ldap:")
				&& read.flag("contacts.ldap.start-tls", !Endpoints.isLoopback(server.orElseThrow()));
	}

	private static String dn(SettingReader read, String name) {
		String value = read.text(name, "").strip();
		SettingReader.require(isDn(value), name,
				"must be a full DN such as ou=people,dc=example,dc=com, not '" + value + "'");
		return value;
	}

	private static boolean isDn(String value) {
		try {
			return value.isEmpty() || !new LdapName(value).isEmpty();
		}
		catch (InvalidNameException | IllegalArgumentException malformed) {
			return false;
		}
	}

	private static String filter(SettingReader read, String name, String fallback, String placeholders) {
		String value = read.text(name, fallback).strip();
		SettingReader.require(
				value.matches("(?=\\().*=[^()]*\\{[" + placeholders + "]}.*\\)")
						&& StringUtils.countOccurrencesOf(value, "(") == StringUtils.countOccurrencesOf(value, ")"),
				name, "must be a filter in parentheses that holds {0}, such as " + fallback + ", not '" + value + "'");
		return value;
	}

}
