package app.contacts.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.util.FileSystemUtils;

import app.contacts.support.StartupFailure;

/**
 * Migrates a copy of the embedded database, which then takes its place. H2 cannot roll
 * back a change of schema, so a crash in place would leave one that never starts again.
 */
final class EmbeddedUpgrade {

	private EmbeddedUpgrade() {
	}

	/** The database must be closed. */
	static void run(Path directory) {
		Path staging = directory.resolve(".upgrade");
		try {
			FileSystemUtils.deleteRecursively(staging);
			Path copy = Files.copy(Databases.embeddedFile(directory),
					Databases.embeddedFile(Files.createDirectory(staging)), StandardCopyOption.COPY_ATTRIBUTES);
			// The original is open only for its lock, which keeps other processes from
			// writing to it.
			try (HikariDataSource ignored = Databases.connectEmbedded(directory);
					HikariDataSource upgraded = Databases.connectEmbedded(staging)) {
				Migrations.apply(upgraded, false);
			}
			Files.move(copy, Databases.embeddedFile(directory), StandardCopyOption.ATOMIC_MOVE);
			FileSystemUtils.deleteRecursively(staging);
		}
		catch (IOException ex) {
			throw new StartupFailure("The database of the setting contacts.data-dir cannot be upgraded: " + ex);
		}
	}

}
