package app.contacts.maintenance;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

import app.contacts.database.Databases;
import app.contacts.support.StartupFailure;

/**
 * The embedded database's directory, as a command sees it. Not for the server: closing
 * any channel to a file drops all of a process's locks on it.
 */
record DataDirectory(Path path) {

	Path database() {
		return Databases.embeddedFile(this.path);
	}

	/** Opening a database that is not there would create an empty one. */
	void requireDatabase() {
		if (!Files.exists(database())) {
			throw new StartupFailure("There is no database in " + this.path
					+ ". Give the setting contacts.data-dir the value that the server has.");
		}
	}

	/** H2 locks its file for as long as it is open. */
	boolean isInUse() throws IOException {
		if (!Files.exists(database())) {
			return false;
		}
		try (FileChannel file = FileChannel.open(database(), StandardOpenOption.WRITE)) {
			return file.tryLock() == null;
		}
	}

	void requireStopped() throws IOException {
		if (isInUse()) {
			throw new StartupFailure("The database in " + this.path + " is in use. Stop the server first.");
		}
	}

}
