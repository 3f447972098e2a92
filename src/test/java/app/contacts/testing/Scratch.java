package app.contacts.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders for one run, under {@code target}. */
public final class Scratch {

	private Scratch() {
	}

	public static Path directory(String prefix) {
		try {
			return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), prefix)
				.toAbsolutePath();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
