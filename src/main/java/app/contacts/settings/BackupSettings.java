package app.contacts.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertyResolver;

/**
 * The scheduled back-ups.
 *
 * @param directory null for none
 */
public record BackupSettings(@Nullable Path directory, Duration interval, int keep) {

	private static final String DIRECTORY = "contacts.backup.dir";

	public static BackupSettings from(PropertyResolver source) {
		SettingReader read = new SettingReader(source);
		boolean on = !read.text(DIRECTORY, "").isEmpty();
		// Ignoring these would leave the operator trusting back-ups that are never made.
		SettingReader.require(!on || read.text("contacts.db.url", "").isEmpty(), DIRECTORY,
				"is for the embedded database, and contacts.db.url names another. For PostgreSQL, use pg_dump");
		for (String name : List.of("contacts.backup.hours", "contacts.backup.keep")) {
			SettingReader.require(on || read.text(name, "").isEmpty(), name, "needs " + DIRECTORY);
		}
		return new BackupSettings(on ? read.directory(DIRECTORY, "") : null,
				Duration.ofHours(read.number("contacts.backup.hours", 24, 1, 8_760)),
				read.number("contacts.backup.keep", 7, 1, 1_000));
	}

}
