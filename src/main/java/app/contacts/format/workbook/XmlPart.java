package app.contacts.format.workbook;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import app.contacts.format.ContactFile;
import app.contacts.format.LimitException;
import app.contacts.format.text.ByteSource;

/** Streams one XML part of a workbook, in bounded memory whatever it holds. */
final class XmlPart implements Closeable {

	/** The parser keeps a whole tag or comment, each open element and every name. */
	private static final int LONGEST_TOKEN = 1024 * 1024;

	private static final int DEEPEST = 100;

	private static final int MOST_NAMES = 5_000;

	/** How Excel writes a character that XML lacks. */
	private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

	private final InputStream in;

	private final XMLStreamReader reader;

	private final long size;

	private final Set<String> names = new HashSet<>();

	private long bytesRead;

	private long tokenStart;

	private int depth;

	private String name = "";

	XmlPart(ByteSource source) throws IOException {
		this.size = source.size();
		this.in = new FilterInputStream(source.open()) {

			@Override
			public int read(byte[] bytes, int offset, int length) throws IOException {
				int count = super.read(bytes, offset, length);
				XmlPart.this.bytesRead += Math.max(count, 0);
				if (XmlPart.this.bytesRead - XmlPart.this.tokenStart > LONGEST_TOKEN) {
					throw damaged();
				}
				return count;
			}

		};
		XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
		factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
		factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
		factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
		try {
			PushbackInputStream start = new PushbackInputStream(this.in, 3);
			byte[] mark = start.readNBytes(3);
			start.unread(mark, 0, (mark.length == 3 && mark[0] == (byte) 0xEF) ? 0 : mark.length);
			// Decoded here, because the parser prints a bad byte to the console.
			this.reader = factory.createXMLStreamReader(
					new InputStreamReader(start, (mark.length > 0 && mark[0] >= (byte) 0xFE && mark[0] < 0)
							? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
		}
		catch (XMLStreamException ex) {
			this.in.close();
			throw damaged();
		}
	}

	static LimitException damaged() {
		return new LimitException(
				"This workbook is damaged. Open it in a spreadsheet and save it again, or as \"CSV UTF-8\".");
	}

	/** Moves to the next element inside the one at that depth; false at its end. */
	boolean nextWithin(int outer) {
		while (this.depth >= outer) {
			int event = step();
			if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
				return event == XMLStreamConstants.START_ELEMENT;
			}
		}
		return false;
	}

	/**
	 * The text inside this element, without the readings of Japanese text. It is cut a
	 * little past the limit for a row.
	 */
	String text() {
		StringBuilder text = new StringBuilder();
		int outer = this.depth;
		boolean wanted = is("v");
		int readingDepth = Integer.MAX_VALUE;
		while (this.depth >= outer) {
			int event = step();
			if (event == XMLStreamConstants.START_ELEMENT) {
				readingDepth = is("rPh") ? this.depth : readingDepth;
				wanted = is("t") && this.depth < readingDepth;
			}
			else if (event == XMLStreamConstants.END_ELEMENT) {
				wanted = false;
				readingDepth = (this.depth < readingDepth) ? Integer.MAX_VALUE : readingDepth;
			}
			else if (wanted && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
					&& text.length() <= ContactFile.MAX_CARD_BYTES) {
				text.append(this.reader.getTextCharacters(), this.reader.getTextStart(), this.reader.getTextLength());
			}
		}
		return (text.indexOf("_x") < 0 || text.length() > ContactFile.MAX_CARD_BYTES) ? text.toString()
				: ESCAPE.matcher(text)
					.replaceAll(
							(it) -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(it.group(1), 16))));
	}

	private int step() {
		this.tokenStart = this.bytesRead;
		int event;
		try {
			event = this.reader.hasNext() ? this.reader.next() : XMLStreamConstants.END_DOCUMENT;
		}
		// For a bad character in a DTD, the parser fails to find its own message.
		catch (XMLStreamException | MissingResourceException ex) {
			throw damaged();
		}
		if (event == XMLStreamConstants.START_ELEMENT) {
			this.depth++;
			this.names.add(this.reader.getLocalName());
			this.name = unprefixed(this.reader.getLocalName());
			for (int at = 0; at < this.reader.getAttributeCount(); at++) {
				this.names.add(this.reader.getAttributeLocalName(at));
				this.names.add(this.reader.getAttributePrefix(at));
			}
		}
		else if (event == XMLStreamConstants.END_ELEMENT) {
			this.depth--;
		}
		else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
			this.names.add(this.reader.getPITarget());
		}
		if (this.depth > DEEPEST || this.names.size() > MOST_NAMES || event == XMLStreamConstants.DTD
				|| event == XMLStreamConstants.ENTITY_REFERENCE) {
			throw damaged();
		}
		return event;
	}

	private static String unprefixed(String name) {
		return name.substring(name.indexOf(':') + 1);
	}

	boolean is(String element) {
		return this.name.equals(element);
	}

	int depth() {
		return this.depth;
	}

	/** Whatever its prefix; empty if the element has none. */
	String attribute(String wanted) {
		for (int at = 0; at < this.reader.getAttributeCount(); at++) {
			if (unprefixed(this.reader.getAttributeLocalName(at)).equals(wanted)) {
				return this.reader.getAttributeValue(at);
			}
		}
		return "";
	}

	/** A count or an index; -1 for anything else. */
	static int number(String text) {
		try {
			return text.isEmpty() ? -1 : Math.max(Integer.parseInt(text.strip()), -1);
		}
		catch (NumberFormatException ex) {
			return -1;
		}
	}

	double progress() {
		return (double) this.bytesRead / Math.max(this.size, 1);
	}

	@Override
	public void close() throws IOException {
		this.in.close();
	}

}
