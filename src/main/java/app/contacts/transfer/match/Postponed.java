package app.contacts.transfer.match;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.support.Spool;

/** The cards of an import that must wait for the book's lock, in a temporary file. */
public final class Postponed implements Closeable {

	private final Spool spool = Spool.of((empty) -> {
	});

	private final DataOutputStream out = new DataOutputStream(
			new BufferedOutputStream(Files.newOutputStream(this.spool.file())));

	private final DataInputStream in = new DataInputStream(
			new BufferedInputStream(Files.newInputStream(this.spool.file())));

	private int count;

	public Postponed() throws IOException {
	}

	public void add(Incoming incoming) {
		byte[] text = incoming.card().text().getBytes(StandardCharsets.UTF_8);
		try {
			this.out.writeInt(incoming.line());
			this.out.writeUTF(incoming.derivedUid());
			this.out.writeInt(text.length);
			this.out.write(text);
			this.count++;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** In the order in which they came; null after the last. */
	public @Nullable Incoming next() throws IOException {
		if (this.count == 0) {
			return null;
		}
		this.count--;
		this.out.flush();
		int line = this.in.readInt();
		String derivedUid = this.in.readUTF();
		Card card = Card.parse(new String(this.in.readNBytes(this.in.readInt()), StandardCharsets.UTF_8));
		return new Incoming(line, card, card.fingerprint(), derivedUid);
	}

	@Override
	public void close() throws IOException {
		try (this.spool; this.in) {
			this.out.close();
		}
	}

}
