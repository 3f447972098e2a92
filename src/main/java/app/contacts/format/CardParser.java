package app.contacts.format;

import java.io.Closeable;
import java.io.IOException;

import org.jspecify.annotations.Nullable;

/**
 * One pass through the cards of a file. This is the part that differs between formats.
 */
public interface CardParser extends Closeable {

	/** Null at the end. */
	@Nullable ReadResult next() throws IOException;

	/** From 0 to 1. */
	double progress();

}
