package app.contacts.format.archive;

import java.io.Closeable;
import java.io.IOException;

import org.jspecify.annotations.Nullable;

import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;
import app.contacts.format.Survey;

/** One pass through the files of an archive, or the sheets of a workbook. */
public interface Parts extends Closeable {

	/** Null at the end. The part can be used until the next one is asked for. */
	@Nullable Part next() throws IOException;

	@Override
	default void close() throws IOException {
	}

	/**
	 * A file or a sheet.
	 *
	 * @param weight its share of the whole, from 0 to 1
	 */
	record Part(String name, double weight, Surveyor surveyor) {
	}

	/** Throws {@link NotAContactsFileException} for a part without contacts. */
	interface Surveyor {

		Survey survey(ReadOptions options) throws IOException;

	}

	/** Parts that can be gone through more than once. */
	interface Source {

		Parts open() throws IOException;

	}

}
