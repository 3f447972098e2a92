package app.contacts.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

import app.contacts.testing.Scratch;

/**
 * A file system for H2, under the prefix {@code faulty:}. It can be full, and keeps
 * beside each file what a power failure would leave of it: its state when it was last
 * forced.
 */
public class FaultyDisk extends FilePathWrapper {

	static volatile boolean full;

	static Map<String, String> settings(Path directory) {
		FilePath.register(new FaultyDisk());
		return Map.of("contacts.db.url", "jdbc:h2:faulty:" + directory.resolve("contacts"));
	}

	/** The settings of a new installation with what a power failure would leave now. */
	static synchronized Map<String, String> afterPowerFailure(Path directory) throws IOException {
		Path copy = Scratch.directory("h2");
		Files.copy(directory.resolve("contacts.mv.db.forced"), Databases.embeddedFile(copy));
		return Map.of("contacts.data-dir", copy.toString());
	}

	@Override
	public String getScheme() {
		return "faulty";
	}

	@Override
	public FileChannel open(String mode) throws IOException {
		FileChannel file = getBase().open(mode);
		Path forced = Path.of(getBase() + ".forced");
		return new FileBaseDefault() {

			@Override
			public int write(ByteBuffer source, long position) throws IOException {
				if (full) {
					throw new IOException("No space left on device");
				}
				return file.write(source, position);
			}

			@Override
			public void force(boolean metaData) throws IOException {
				synchronized (FaultyDisk.class) {
					Files.copy(Path.of(getBase().toString()), forced, StandardCopyOption.REPLACE_EXISTING);
				}
			}

			@Override
			public int read(ByteBuffer target, long position) throws IOException {
				return file.read(target, position);
			}

			@Override
			public long size() throws IOException {
				return file.size();
			}

			@Override
			protected void implTruncate(long size) throws IOException {
				file.truncate(size);
			}

			@Override
			public FileLock tryLock(long position, long size, boolean shared) throws IOException {
				return file.tryLock(position, size, shared);
			}

			@Override
			protected void implCloseChannel() throws IOException {
				file.close();
			}

		};
	}

}
