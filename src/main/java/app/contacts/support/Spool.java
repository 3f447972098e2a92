package app.contacts.support;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.springframework.core.io.InputStreamSource;

/** A temporary file that only this process's user can read. */
public record Spool(Path file) implements Closeable {

	public static Spool of(Content content) throws IOException {
		Spool spool = new Spool(Files.createTempFile("contacts-upload", null));
		try (OutputStream out = Files.newOutputStream(spool.file())) {
			content.writeTo(out);
		}
		catch (IOException | RuntimeException ex) {
			spool.close();
			throw ex;
		}
		return spool;
	}

	/** Takes in an upload. Its size has been limited on the way here. */
	public static Spool receive(InputStreamSource upload) throws IOException {
		return of((out) -> {
			byte[] buffer = new byte[64 * 1024];
			try (InputStream in = upload.getInputStream()) {
				for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
					out.write(buffer, 0, count);
				}
			}
		});
	}

	/** A broken connection is the sender's failure, and a full disk is ours. */
	private static int read(InputStream in, byte[] buffer) {
		try {
			return in.read(buffer);
		}
		catch (IOException ex) {
			throw Problem.invalid("The file did not arrive whole, so nothing was changed. Send it again.");
		}
	}

	@Override
	public void close() throws IOException {
		Files.deleteIfExists(this.file);
	}

	public interface Content {

		void writeTo(OutputStream out) throws IOException;

	}

}
