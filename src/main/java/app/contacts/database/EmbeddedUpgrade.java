package app.contacts.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletionException;

import com.zaxxer.hikari.HikariDataSource;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.util.FileSystemUtils;

import app.contacts.support.OwnerOnly;
import app.contacts.support.StartupFailure;

/**
 * Migrates and compacts a copy of the embedded database, which then takes its place. H2
 * cannot roll back a change of schema, so a crash in place would leave one that never
 * starts again.
 */
final class EmbeddedUpgrade {

	private EmbeddedUpgrade() {
	}

	/** The database must be closed. */
	static void runIfDue(Path directory) {
		try (HikariDataSource database = Databases.connectEmbedded(directory)) {
			if (!Migrations.arePending(database)) {
				return;
			}
		}
		Path staging = directory.resolve(".upgrade");
		try {
			FileSystemUtils.deleteRecursively(staging);
			Path copy = Files.copy(Databases.embeddedFile(directory),
					Databases.embeddedFile(OwnerOnly.createDirectory(staging)), StandardCopyOption.COPY_ATTRIBUTES);
			// The original is open only for its lock, which keeps other processes from
			// writing to it.
			try (HikariDataSource ignored = Databases.connectEmbedded(directory)) {
				try (HikariDataSource upgraded = Databases.connectEmbedded(staging)) {
					Migrations.apply(upgraded, false);
				}
				MVStore.compact(copy.toString(), false, null);
				OwnerOnly.restrict(copy);
				force(copy);
			}
			Files.move(copy, Databases.embeddedFile(directory), StandardCopyOption.ATOMIC_MOVE);
			FileSystemUtils.deleteRecursively(staging);
		}
		catch (IOException | MVStoreException | CompletionException ex) {
			throw new StartupFailure("The database of the setting contacts.data-dir cannot be upgraded: " + ex);
		}
	}

	private static void force(Path file) throws IOException {
		try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
			written.force(true);
		}
	}

}
