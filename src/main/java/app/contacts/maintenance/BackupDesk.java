package app.contacts.maintenance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

import app.contacts.settings.Settings;
import app.contacts.support.Chore;
import app.contacts.support.Texts;

/** The server's side of a {@link Handover}. */
@Component
public class BackupDesk implements Chore {

	private static final Logger log = LoggerFactory.getLogger(BackupDesk.class);

	private final Settings settings;

	private final DataSource database;

	BackupDesk(Settings settings, DataSource database) {
		this.settings = settings;
		this.database = database;
	}

	/** Answers the requests that are waiting. */
	public void serve() throws IOException {
		for (Path request : find("*" + Handover.REQUEST)) {
			if (Files.deleteIfExists(request)) {
				answer(Handover.of(this.settings.dataDir(), request));
			}
		}
	}

	/** Removes what an interrupted command left behind. */
	@Override
	public void tidyUp() {
		try {
			for (Path file : find("*")) {
				if (Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(Duration.ofDays(1)))) {
					Files.deleteIfExists(file);
				}
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private void answer(Handover handover) throws IOException {
		Path partial = Files.createTempFile(handover.directory(), Handover.PREFIX, ".partial");
		try {
			DumpWriter.write(this.database, partial);
			Files.move(partial, handover.done());
			log.info("Wrote a back-up, as asked through {}", handover.directory());
		}
		catch (IOException | SQLException | RuntimeException failure) {
			log.error("Could not write a back-up", failure);
			Files.move(Files.writeString(partial, Texts.line(failure.toString(), 500)), handover.failed());
		}
	}

	private List<Path> find(String glob) throws IOException {
		List<Path> found = new ArrayList<>();
		if (this.settings.databaseUrl().isEmpty()) {
			try (DirectoryStream<Path> files = Files.newDirectoryStream(this.settings.dataDir(),
					Handover.PREFIX + glob)) {
				files.forEach(found::add);
			}
		}
		return found;
	}

}
