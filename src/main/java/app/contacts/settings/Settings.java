package app.contacts.settings;

import java.nio.file.Path;
import java.util.List;

import org.springframework.core.env.PropertyResolver;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

import app.contacts.support.StartupFailure;

/**
 * Every {@code contacts.*} setting, from system properties or the environment. A bad
 * value is a {@link StartupFailure} that names the setting.
 *
 * @param databaseUrl empty for the embedded database in {@code dataDir}
 * @param adminPassword empty to generate one
 * @param adminResetPassword empty unless a lost password is being replaced
 * @param runAddress where {@code mvn jetty:run} listens; empty in a deployed WAR
 * @param adminSecondFactor whether administration takes a second factor
 */
public record Settings(Path dataDir, String databaseUrl, String databaseUser, String databasePassword, boolean demo,
		String adminPassword, String adminResetPassword, String adminNetwork, String adminNetwork6,
		List<String> trustedProxies, int auditRetentionDays, String runAddress, boolean adminSecondFactor) {

	public Settings(Path dataDir, String databaseUrl, String databaseUser, String databasePassword, boolean demo,
			String adminPassword, String adminResetPassword, String adminNetwork, String adminNetwork6,
			List<String> trustedProxies, int auditRetentionDays, String runAddress) {
		this(dataDir, databaseUrl, databaseUser, databasePassword, demo, adminPassword, adminResetPassword,
				adminNetwork, adminNetwork6, trustedProxies, auditRetentionDays, runAddress, false);
	}

	public static Settings from(PropertyResolver source) {
		SettingReader read = new SettingReader(source);
		String runAddress = read.text("contacts.run-address", "");
		return new Settings(read.directory("contacts.data-dir", "./data"), read.databaseUrl("contacts.db.url"),
				read.text("contacts.db.user", ""), read.text("contacts.db.password", ""),
				read.flag("contacts.demo", !runAddress.isEmpty()), read.password("contacts.admin.password"),
				read.password("contacts.admin.reset-password"), read.network("contacts.admin.network", "127.0.0.0/8"),
				read.network("contacts.admin.network6", "::1"), read.networks("contacts.trusted-proxies"),
				read.days("contacts.audit.retention-days", 365), runAddress,
				read.flag("contacts.admin.second-factor", false));
	}

	public boolean isPostgres() {
		return this.databaseUrl.startsWith("jdbc:postgresql:");
	}

	public boolean isAdminAddress(String address) {
		return new IpAddressMatcher(this.adminNetwork).matches(address)
				|| new IpAddressMatcher(this.adminNetwork6).matches(address);
	}

	/** Leaves the passwords out of logs. */
	@Override
	public String toString() {
		return "Settings";
	}

}
