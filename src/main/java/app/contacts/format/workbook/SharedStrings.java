package app.contacts.format.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

import app.contacts.format.LimitException;
import app.contacts.format.text.ByteSource;

/**
 * The texts that a workbook's cells refer to by number. They wait in a temporary file,
 * since they are most of the workbook; libraries keep them all in the heap.
 */
final class SharedStrings implements Closeable {

	private static final int MOST = 5_000_000;

	private static final int PAGE = 4096;

	private static final int CACHED_PAGES = 512;

	private final SeekableByteChannel file = Files.newByteChannel(Files.createTempFile("contacts-strings", null),
			StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);

	private final byte[][] pages = new byte[CACHED_PAGES][0];

	private final int[] pageNumbers = new int[CACHED_PAGES];

	/** Where each text starts, and where the last one ends. */
	private int[] offsets = new int[1024];

	private int count;

	SharedStrings() throws IOException {
		Arrays.fill(this.pageNumbers, -1);
	}

	void load(ByteSource part) throws IOException {
		OutputStream out = new BufferedOutputStream(Channels.newOutputStream(this.file), 64 * 1024);
		try (XmlPart xml = new XmlPart(part)) {
			while (xml.nextWithin(0)) {
				if (xml.is("si")) {
					if (this.count == MOST) {
						throw new LimitException("The workbook has more than 5,000,000 different texts. Split it.");
					}
					byte[] text = xml.text().getBytes(StandardCharsets.UTF_8);
					out.write(text);
					if (++this.count == this.offsets.length) {
						this.offsets = Arrays.copyOf(this.offsets, Math.min(this.count * 2, MOST + 1));
					}
					this.offsets[this.count] = this.offsets[this.count - 1] + text.length;
				}
			}
		}
		out.flush();
	}

	String get(int index) throws IOException {
		if (index < 0 || index >= this.count) {
			throw XmlPart.damaged();
		}
		byte[] text = new byte[this.offsets[index + 1] - this.offsets[index]];
		int done = 0;
		while (done < text.length) {
			int position = this.offsets[index] + done;
			int length = Math.min(text.length - done, PAGE - position % PAGE);
			System.arraycopy(page(position / PAGE), position % PAGE, text, done, length);
			done += length;
		}
		return new String(text, StandardCharsets.UTF_8);
	}

	private byte[] page(int number) throws IOException {
		int slot = number % CACHED_PAGES;
		if (this.pageNumbers[slot] != number) {
			this.pages[slot] = Channels.newInputStream(this.file.position((long) number * PAGE)).readNBytes(PAGE);
			this.pageNumbers[slot] = number;
		}
		return this.pages[slot];
	}

	@Override
	public void close() throws IOException {
		this.file.close();
	}

}
