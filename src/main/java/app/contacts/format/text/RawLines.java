package app.contacts.format.text;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.StringJoiner;

import org.jspecify.annotations.Nullable;

import app.contacts.format.ContactFile;

/**
 * The lines of a file, with any line end and a bounded length. They are "raw": one char
 * for each byte, because a vCard names its charset line by line, and may fold a line in
 * the middle of a character. UTF-16 and UTF-32 arrive as the bytes of UTF-8.
 */
public final class RawLines implements Closeable {

	public static final String BOM = "\357\273\277";

	private final Reader reader;

	private final Charset charset;

	private final char[] buffer;

	private int position;

	private int limit;

	private int number;

	private int emptyLinesDue;

	private final long size;

	private long bytesRead;

	public RawLines(ByteSource source) throws IOException {
		this.size = source.size();
		// An archive can hold a hundred thousand tiny files.
		this.buffer = new char[(int) Math.min(this.size + 2, 16 * 1024)];
		try (InputStream start = source.open()) {
			this.charset = charsetOf(start.readNBytes(1024));
		}
		this.reader = new InputStreamReader(new FilterInputStream(source.open()) {
			@Override
			public int read(byte[] bytes, int offset, int length) throws IOException {
				int count = super.read(bytes, offset, length);
				RawLines.this.bytesRead += Math.max(count, 0);
				return count;
			}
		}, this.charset);
	}

	private static Charset charsetOf(byte[] bytes) {
		String start = new String(bytes, StandardCharsets.ISO_8859_1);
		if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
			return Charset.forName("UTF-32");
		}
		if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
			return StandardCharsets.UTF_16;
		}
		// Without a mark, UTF-16 shows in the zero that goes with each ASCII character.
		int[] zeros = new int[2];
		for (int at = 0; at < bytes.length; at++) {
			zeros[at % 2] += (bytes[at] == 0) ? 1 : 0;
		}
		if (Math.max(zeros[0], zeros[1]) > bytes.length / 8 + 4 * Math.min(zeros[0], zeros[1])) {
			return (zeros[0] > zeros[1]) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
		}
		return StandardCharsets.ISO_8859_1;
	}

	/** The file's charset if that is UTF-16 or UTF-32. */
	Optional<Charset> wideCharset() {
		return Optional.of(this.charset).filter((it) -> !it.equals(StandardCharsets.ISO_8859_1));
	}

	/** Null at the end. A line past the limit for a card is cut, a little past it. */
	public @Nullable String next() throws IOException {
		if (this.emptyLinesDue > 0) {
			this.emptyLinesDue--;
			this.number++;
			return "";
		}
		if (!fill()) {
			return null;
		}
		String line = piece();
		if (this.position == this.limit) {
			// A builder would need three times the memory of a long line.
			StringJoiner longer = new StringJoiner("").add(line);
			while (this.position == this.limit && fill()) {
				String piece = piece();
				if (longer.length() <= ContactFile.MAX_CARD_BYTES) {
					longer.add(piece);
				}
			}
			line = longer.toString();
		}
		skipLineEnd();
		this.number++;
		if (!this.charset.equals(StandardCharsets.ISO_8859_1)) {
			line = new String(line.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
		}
		// Files that were joined together have a mark at the start of each.
		while (line.startsWith(BOM)) {
			line = line.replace(BOM, "");
		}
		return line;
	}

	private String piece() {
		int start = this.position;
		int at = start;
		while (at < this.limit && this.buffer[at] != '\n' && this.buffer[at] != '\r') {
			at++;
		}
		this.position = at;
		return new String(this.buffer, start, at - start);
	}

	/**
	 * CR CR LF, which a second conversion to Windows line ends leaves, is one line end.
	 */
	private void skipLineEnd() throws IOException {
		int returns = 0;
		while (fill() && this.buffer[this.position] == '\r') {
			this.position++;
			returns++;
		}
		if (fill() && this.buffer[this.position] == '\n') {
			this.position++;
		}
		else {
			this.emptyLinesDue = Math.max(returns - 1, 0);
		}
	}

	private boolean fill() throws IOException {
		if (this.position == this.limit) {
			this.position = 0;
			this.limit = Math.max(this.reader.read(this.buffer), 0);
		}
		return this.position < this.limit;
	}

	/** The number of the line that {@link #next()} gave last. */
	public int number() {
		return this.number;
	}

	/** From 0 to 1. */
	public double progress() {
		return (double) this.bytesRead / Math.max(this.size, 1);
	}

	@Override
	public void close() throws IOException {
		this.reader.close();
	}

}
