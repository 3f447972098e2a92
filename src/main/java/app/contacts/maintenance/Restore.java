package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.util.FileSystemUtils;

import app.contacts.database.Databases;
import app.contacts.database.Migrations;
import app.contacts.support.OwnerOnly;

/**
 * The command {@code restore}. It builds the new database beside the old one, so that a
 * failure changes nothing, and never opens the old one, which may be damaged.
 */
final class Restore {

	private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
		.withZone(ZoneOffset.UTC);

	private Restore() {
	}

	static String run(DataDirectory data, Path file) throws IOException, SQLException {
		data.requireStopped();
		String version = DumpReader.check(file);
		Path staging = Files.createTempDirectory(OwnerOnly.createDirectory(data.path()), ".restore-");
		try {
			try (HikariDataSource database = Databases.connectEmbedded(staging)) {
				Migrations.applyUpTo(version, database, false);
				try (Connection connection = database.getConnection()) {
					connection.setAutoCommit(false);
					DumpReader.load(file, connection);
					connection.commit();
				}
			}
			return "Restored " + file + " to " + data.path() + "." + replace(data, Databases.embeddedFile(staging));
		}
		finally {
			FileSystemUtils.deleteRecursively(staging);
		}
	}

	private static String replace(DataDirectory data, Path restored) throws IOException {
		// The server may have been started in the meantime.
		data.requireStopped();
		if (!Files.exists(data.database())) {
			Files.move(restored, data.database());
			return "";
		}
		Path kept = data.path().resolve("replaced-" + STAMP.format(Instant.now()) + ".mv.db");
		OwnerOnly.restrict(Files.move(data.database(), kept));
		Files.move(restored, data.database());
		return " The database that was there is now " + kept + ".";
	}

}
