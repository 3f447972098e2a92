package app.contacts.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertyResolver;
import org.springframework.util.StringUtils;

import app.contacts.support.IpAddresses;
import app.contacts.support.PasswordRules;
import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** Reads one setting of each kind, and names it when its value is bad. */
record SettingReader(PropertyResolver source) {

	String text(String name, String fallback) {
		String value = raw(name);
		return (value == null || value.isBlank()) ? fallback : value;
	}

	/** As typed: the usual look-up would expand a "${" in a password. */
	private @Nullable String raw(String name) {
		if (this.source instanceof ConfigurableEnvironment environment) {
			return environment.getPropertySources()
				.stream()
				.map((values) -> values.getProperty(name))
				.filter(Objects::nonNull)
				.findFirst()
				.map(Object::toString)
				.orElse(null);
		}
		return this.source.getProperty(name);
	}

	boolean flag(String name, boolean fallback) {
		String value = text(name, String.valueOf(fallback)).strip().toLowerCase(Locale.ROOT);
		require(value.equals("true") || value.equals("false"), name, "must be true or false, not '" + value + "'");
		return Boolean.parseBoolean(value);
	}

	int days(String name, int fallback) {
		String value = text(name, String.valueOf(fallback)).strip();
		require(value.matches("[1-9]\\d{0,4}"), name, "must be a number of days from 1 to 99999, not '" + value + "'");
		return Integer.parseInt(value);
	}

	int seconds(String name, int fallback) {
		String value = text(name, String.valueOf(fallback)).strip();
		require(value.matches("[1-9]\\d{0,4}"), name,
				"must be a number of seconds from 1 to 99999, not '" + value + "'");
		return Integer.parseInt(value);
	}

	/** Refuses half a set of settings, which would otherwise be ignored in silence. */
	void needs(String name, String... dependents) {
		for (String dependent : dependents) {
			require(text(dependent, "").isEmpty() || !text(name, "").isEmpty(), name,
					"is missing, and " + dependent + " needs it");
		}
	}

	Path directory(String name, String fallback) {
		String value = text(name, fallback);
		// H2 would read what follows a semicolon as options.
		require(!value.contains(";"), name, "cannot contain a semicolon");
		Path path = Path.of(value).toAbsolutePath().normalize();
		require(!Files.exists(path) || Files.isDirectory(path), name,
				"must be a directory, and " + path + " is a file");
		return path;
	}

	int number(String name, int fallback, int least, int most) {
		String value = text(name, String.valueOf(fallback)).strip();
		require(value.matches("\\d{1,9}") && Integer.parseInt(value) >= least && Integer.parseInt(value) <= most, name,
				"must be a number from " + least + " to " + most + ", not '" + value + "'");
		return Integer.parseInt(value);
	}

	String databaseUrl(String name) {
		String value = text(name, "").strip();
		require(value.isEmpty() || value.startsWith("jdbc:postgresql:") || value.startsWith("jdbc:h2:"), name,
				"must start with jdbc:postgresql: or jdbc:h2:");
		return value;
	}

	String password(String name) {
		String value = text(name, "");
		require(value.isEmpty() || PasswordRules.allow(value), name, "must have " + PasswordRules.DESCRIPTION);
		return value;
	}

	String network(String name, String fallback) {
		return checkedNetwork(name, text(name, fallback).strip());
	}

	List<String> networks(String name) {
		return Arrays.stream(StringUtils.tokenizeToStringArray(text(name, ""), ", "))
			.map((value) -> checkedNetwork(name, value))
			.toList();
	}

	private String checkedNetwork(String name, String value) {
		require(IpAddresses.isRange(value), name,
				"must be an IP address or a range such as 10.0.0.0/8, not '" + value + "'");
		return value;
	}

	static void require(boolean condition, String name, String complaint) {
		if (!condition) {
			throw new StartupFailure("The setting " + name + " " + Texts.line(complaint, 300) + ".");
		}
	}

}
