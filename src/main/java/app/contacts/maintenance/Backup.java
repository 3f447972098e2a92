package app.contacts.maintenance;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

import com.zaxxer.hikari.HikariDataSource;

import app.contacts.database.Databases;
import app.contacts.support.StartupFailure;

/** The command {@code backup}. The file appears under its name only once it is whole. */
final class Backup {

	private Backup() {
	}

	static String run(DataDirectory data, Path file) throws IOException, SQLException, InterruptedException {
		data.requireDatabase();
		if (Files.exists(file)) {
			throw new StartupFailure(file + " exists already. Name a new file.");
		}
		Path directory = Objects.requireNonNull(file.getParent());
		if (!Files.isDirectory(directory)) {
			throw new StartupFailure("There is no directory " + directory + ".");
		}
		// A temporary file is readable by its owner only, and stays so.
		Path partial = Files.createTempFile(directory, ".contacts-", ".partial");
		partial.toFile().deleteOnExit();
		if (data.isInUse()) {
			fetchFromServer(data, partial);
		}
		else {
			try (HikariDataSource database = Databases.connectEmbedded(data.path())) {
				DumpWriter.write(database, partial);
			}
		}
		verifyAndName(partial, file);
		return "Backed up " + data.path() + " to " + file + ".";
	}

	static void verifyAndName(Path partial, Path file) throws IOException {
		try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
			written.force(true);
		}
		DumpReader.check(partial);
		Files.move(partial, file);
	}

	private static void fetchFromServer(DataDirectory data, Path file) throws IOException, InterruptedException {
		Handover handover = Handover.in(data.path());
		handover.files().forEach((left) -> left.toFile().deleteOnExit());
		Files.createFile(handover.request());
		Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
		while (!Files.exists(handover.done())) {
			if (Files.exists(handover.failed())) {
				throw new StartupFailure(
						"The server could not write the back-up: " + Files.readString(handover.failed()));
			}
			if (!data.isInUse()) {
				throw new StartupFailure("The server stopped before the back-up was complete. Run the command again.");
			}
			if (Files.exists(handover.request()) && Instant.now().isAfter(deadline)) {
				throw new StartupFailure(
						"The database in " + data.path() + " is in use, but no server took up the request.");
			}
			Thread.sleep(200);
		}
		try (OutputStream out = Files.newOutputStream(file)) {
			Files.copy(handover.done(), out);
		}
	}

}
