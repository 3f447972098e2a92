package app.contacts.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;

import app.contacts.format.text.RawLines;

/** Reads a file one card or row at a time, in constant memory. */
public final class ContactReader implements Closeable {

	private final FileFormat format;

	private final RawLines lines;

	private final Parser parser;

	private final List<Problem> doubts;

	ContactReader(FileFormat format, RawLines lines, Parser parser, List<Problem> doubts) {
		this.format = format;
		this.lines = lines;
		this.parser = parser;
		this.doubts = new ArrayList<>(doubts);
	}

	public FileFormat format() {
		return this.format;
	}

	/** The next card or row, or null at the end of the file. */
	public @Nullable ReadResult next() throws IOException {
		ReadResult result = this.parser.next();
		if (result == null || this.doubts.isEmpty()) {
			return result;
		}
		// Doubts about the file as a whole are told once, with the first result.
		ReadResult first = result.with(this.doubts);
		this.doubts.clear();
		return first;
	}

	/** How far into the file the reader is, for showing progress. */
	public long bytesRead() {
		return this.lines.bytesRead();
	}

	@Override
	public void close() throws IOException {
		this.lines.close();
	}

	/** The part that differs between formats. */
	public interface Parser {

		@Nullable ReadResult next() throws IOException;

	}

}
