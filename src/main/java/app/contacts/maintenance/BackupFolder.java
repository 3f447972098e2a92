package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

import app.contacts.support.OwnerOnly;

/** The scheduled back-ups, each named by its time. Other files are left alone. */
record BackupFolder(Path path) {

	private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("'contacts-'uuuuMMdd-HHmmss'.backup'")
		.withZone(ZoneOffset.UTC);

	private static final String PARTIAL = ".scheduled-";

	/** Newest first. */
	List<BackupFile> list() throws IOException {
		List<BackupFile> found = new ArrayList<>();
		if (Files.isDirectory(this.path)) {
			try (DirectoryStream<Path> files = Files.newDirectoryStream(this.path, "contacts-*.backup")) {
				files.forEach((file) -> describe(file).ifPresent(found::add));
			}
		}
		found.sort(Comparator.comparing(BackupFile::time).reversed());
		return found;
	}

	/** Deletes the oldest only once the new one is whole, and never the new one. */
	String add(DataSource database, Instant now, int keep) throws IOException, SQLException {
		OwnerOnly.createDirectory(this.path);
		try (DirectoryStream<Path> interrupted = Files.newDirectoryStream(this.path, PARTIAL + "*.partial")) {
			for (Path file : interrupted) {
				Files.delete(file);
			}
		}
		List<BackupFile> earlier = list();
		// A temporary file is readable by its owner only, and stays so.
		Path partial = Files.createTempFile(this.path, PARTIAL, ".partial");
		try {
			DumpWriter.write(database, partial);
			Backup.verifyAndName(partial, this.path.resolve(NAME.format(now)));
		}
		finally {
			Files.deleteIfExists(partial);
		}
		for (BackupFile old : earlier.stream().skip(keep - 1L).toList()) {
			Files.deleteIfExists(this.path.resolve(old.name()));
		}
		return NAME.format(now);
	}

	private static Optional<BackupFile> describe(Path file) {
		String name = String.valueOf(file.getFileName());
		try {
			return Optional.of(new BackupFile(name, NAME.parse(name, Instant::from).atOffset(ZoneOffset.UTC),
					file.toFile().length()));
		}
		catch (DateTimeParseException notOurs) {
			return Optional.empty();
		}
	}

}
