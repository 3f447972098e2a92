package app.contacts.carddav.sync;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a ledger was compared with.
 *
 * @param reader a digest of all that decides the user's access and raises no revision
 * @param revisions by book
 */
record Baseline(String reader, SortedMap<Long, Long> revisions) {

	static Baseline parse(String text) {
		String[] parts = text.split("[ :]", -1);
		SortedMap<Long, Long> revisions = new TreeMap<>();
		for (int i = 1; i < parts.length; i += 2) {
			revisions.put(Long.valueOf(parts[i]), Long.valueOf(parts[i + 1]));
		}
		return new Baseline(parts[0], revisions);
	}

	String text() {
		StringBuilder text = new StringBuilder(this.reader);
		this.revisions.forEach((book, revision) -> text.append(' ').append(book).append(':').append(revision));
		return text.toString();
	}

}
