package app.contacts.settings;

import org.springframework.core.env.PropertyResolver;

/**
 * Who may read {@code /metrics}.
 *
 * @param token empty while they are off
 */
public record MetricsSettings(String token) {

	public static MetricsSettings from(PropertyResolver source) {
		String token = new SettingReader(source).text("contacts.metrics.token", "").strip();
		// Guesses at it are not throttled.
		SettingReader.require(token.matches("([!-~]{16,})?"), "contacts.metrics.token",
				"must have at least 16 ASCII characters and no space");
		return new MetricsSettings(token);
	}

	public boolean isOn() {
		return !this.token.isEmpty();
	}

	/** Leaves the token out of logs. */
	@Override
	public String toString() {
		return "MetricsSettings";
	}

}
