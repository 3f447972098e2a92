package app.contacts.format.table;

import java.io.Closeable;
import java.io.IOException;

import org.jspecify.annotations.Nullable;

/** One pass through the rows of a table. */
public interface Rows extends Closeable {

	/** The next row that has a value or a fault; null at the end. */
	@Nullable Row next() throws IOException;

	/** From 0 to 1. */
	double progress();

	/** A table that can be read more than once. */
	interface Source {

		Rows open() throws IOException;

	}

}
