package app.contacts.format.archive;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

import org.jspecify.annotations.Nullable;

import app.contacts.format.LimitException;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.text.ByteSource;

/** A zip file that may be hostile. No name in it ever becomes a path. */
public final class Zip implements Closeable {

	/** The JDK loads the whole directory of entries. */
	private static final int MOST_DIRECTORY_BYTES = 24 * 1024 * 1024;

	/** The record at the end, its longest comment, and the pointer to its 64-bit form. */
	private static final int TAIL = 22 + 0xFFFF + 20;

	private final ZipFile file;

	private Zip(ZipFile file) {
		this.file = file;
	}

	/** A temporary file is deleted as soon as it is open. */
	static Zip open(Path path, boolean temporary) throws IOException {
		checkDirectory(path);
		try {
			return new Zip(new ZipFile(path.toFile(), ZipFile.OPEN_READ | (temporary ? ZipFile.OPEN_DELETE : 0),
					StandardCharsets.ISO_8859_1));
		}
		catch (ZipException | EOFException | IllegalArgumentException ex) {
			String cause = String.valueOf(ex.getMessage());
			if (cause.contains("encrypted") || cause.contains("compression method")) {
				throw new NotAContactsFileException(
						"This zip file has a password or an unusual compression. Unpack it and import the files inside.");
			}
			throw damaged();
		}
	}

	/**
	 * Looks at everything that could be taken for the record that sizes the directory.
	 */
	private static void checkDirectory(Path path) throws IOException {
		try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
			ByteBuffer tail = read(file, Math.max(file.length() - TAIL, 0), TAIL);
			for (int at = 0; at < TAIL - 20; at++) {
				if (tail.getInt(at) == 0x06054B50) {
					checkDirectory(0, Integer.toUnsignedLong(tail.getInt(at + 12)), file.length());
				}
				else if (tail.getInt(at) == 0x07064B50 && tail.getLong(at + 8) >= 0
						&& tail.getLong(at + 8) < file.length()) {
					ByteBuffer end = read(file, tail.getLong(at + 8), 56);
					if (end.getInt(0) == 0x06064B50) {
						checkDirectory(end.getLong(32), end.getLong(40), file.length());
					}
				}
			}
		}
	}

	private static void checkDirectory(long entries, long bytes, long fileSize) {
		if (entries < 0 || bytes < 0) {
			throw damaged();
		}
		if (entries > ZipBudget.MOST_ENTRIES) {
			throw ZipBudget.tooManyEntries();
		}
		if (bytes > MOST_DIRECTORY_BYTES && bytes <= fileSize) {
			throw new LimitException("The list of this archive's entries is larger than 24 MB. Split the archive.");
		}
	}

	/** Zeros stand for what is past the end. */
	private static ByteBuffer read(RandomAccessFile file, long position, int length) throws IOException {
		byte[] bytes = new byte[length];
		file.seek(position);
		file.readFully(bytes, 0, (int) Math.min(length, file.length() - position));
		return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
	}

	private static LimitException damaged() {
		return new LimitException(
				"This zip file or workbook is damaged or incomplete. Download it again, or save its contacts as vCard or \"CSV UTF-8\".");
	}

	int size() {
		return this.file.size();
	}

	long unpackedSize() {
		try {
			return this.file.stream()
				.mapToLong((entry) -> (entry.getSize() < 0) ? Integer.MAX_VALUE
						: Math.min(entry.getSize(), Integer.MAX_VALUE))
				.sum();
		}
		catch (IllegalArgumentException ex) {
			throw damaged();
		}
	}

	Iterator<? extends ZipEntry> entries() {
		return this.file.entries().asIterator();
	}

	/** Null if there is no such entry. */
	public @Nullable ByteSource find(String name) {
		try {
			ZipEntry entry = this.file.getEntry(name);
			return (entry != null) ? content(entry) : null;
		}
		catch (IllegalArgumentException ex) {
			throw damaged();
		}
	}

	ByteSource content(ZipEntry entry) {
		return new ByteSource(() -> new Checked(this.file.getInputStream(entry), entry), entry.getSize());
	}

	@Override
	public void close() throws IOException {
		this.file.close();
	}

	/** The JDK checks neither the size nor the checksum of an entry that it reads. */
	private static final class Checked extends InputStream {

		private final InputStream in;

		private final ZipEntry entry;

		private final CRC32 checksum = new CRC32();

		private long count;

		Checked(InputStream in, ZipEntry entry) {
			this.in = in;
			this.entry = entry;
		}

		@Override
		public int read() throws IOException {
			byte[] one = new byte[1];
			return (read(one, 0, 1) < 0) ? -1 : Byte.toUnsignedInt(one[0]);
		}

		@Override
		public int read(byte[] bytes, int offset, int length) throws IOException {
			try {
				int read = this.in.read(bytes, offset, length);
				this.count += Math.max(read, 0);
				this.checksum.update(bytes, offset, Math.max(read, 0));
				if (this.count > this.entry.getSize()
						|| (read < 0 && this.checksum.getValue() != this.entry.getCrc())) {
					throw damaged();
				}
				return read;
			}
			catch (ZipException | EOFException ex) {
				throw damaged();
			}
		}

		@Override
		public void close() throws IOException {
			this.in.close();
		}

	}

}
