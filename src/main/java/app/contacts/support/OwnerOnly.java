package app.contacts.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps files from the machine's other users, where the file system has such permissions.
 */
public final class OwnerOnly {

	private static final Logger log = LoggerFactory.getLogger(OwnerOnly.class);

	private OwnerOnly() {
	}

	/** One that exists stays as it is. */
	public static Path createDirectory(Path directory) throws IOException {
		if (!Files.isDirectory(directory)) {
			restrict(Files.createDirectories(directory));
		}
		return directory;
	}

	/** Only warns if it cannot, as for a file of another user. */
	public static void restrict(Path path) {
		try {
			PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
			if (view != null) {
				view.setPermissions(
						PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
			}
		}
		catch (IOException ex) {
			log.warn("Other users of this machine may be able to read {}: {}", path, ex.toString());
		}
	}

}
