package app.contacts.monitoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A number of bytes, which prints as people say it. */
public record Size(long bytes) {

	/** Without opening the file, which would drop H2's lock on it. */
	static Size of(Path file) {
		return new Size(file.toFile().length());
	}

	/** On the disk where this is, or would be created. */
	static Size freeAt(Path path) {
		Path parent = path.getParent();
		return (Files.exists(path) || parent == null) ? new Size(path.toFile().getUsableSpace()) : freeAt(parent);
	}

	@Override
	public String toString() {
		if (this.bytes < 1_000_000) {
			return (this.bytes + 999) / 1_000 + " KB";
		}
		return (this.bytes < 1_000_000_000) ? String.format(Locale.ENGLISH, "%.1f MB", this.bytes / 1e6)
				: String.format(Locale.ENGLISH, "%,.1f GB", this.bytes / 1e9);
	}

}
