package app.contacts.maintenance;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * The files by which the command {@code backup} asks the running server, which alone can
 * open the database. So the right to take a back-up is the right to use the directory,
 * and the server writes nowhere else.
 */
record Handover(Path directory, String name) {

	static final String PREFIX = ".handover-";

	static final String REQUEST = ".request";

	static Handover in(Path directory) {
		return new Handover(directory, PREFIX + UUID.randomUUID());
	}

	static Handover of(Path directory, Path request) {
		String file = String.valueOf(request.getFileName());
		return new Handover(directory, file.substring(0, file.length() - REQUEST.length()));
	}

	Path request() {
		return this.directory.resolve(this.name + REQUEST);
	}

	Path done() {
		return this.directory.resolve(this.name + ".done");
	}

	/** Holds the reason. */
	Path failed() {
		return this.directory.resolve(this.name + ".failed");
	}

	List<Path> files() {
		return List.of(request(), done(), failed());
	}

}
