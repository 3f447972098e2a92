package app.contacts.carddav.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

import app.contacts.support.Problem;

/** Reads a request's body, with no DTD and within limits. */
public final class XmlBody {

	private static final int MAX_DEPTH = 50;

	/** Ten megabytes of empty elements would fill the heap; of hrefs, they are fewer. */
	private static final int MAX_NODES = 200_000;

	private final XMLStreamReader reader;

	private int nodes;

	private XmlBody(XMLStreamReader reader) {
		this.reader = reader;
	}

	/** The root element; empty if there is no body. */
	public static Optional<XmlElement> read(InputStream body) throws IOException {
		PushbackInputStream bytes = new PushbackInputStream(body);
		int first = bytes.read();
		if (first < 0) {
			return Optional.empty();
		}
		bytes.unread(first);
		XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
		factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
		factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
		try {
			return Optional.ofNullable(new XmlBody(factory.createXMLStreamReader(bytes)).document());
		}
		catch (XMLStreamException | MissingResourceException malformed) {
			// The JDK's parser throws the latter where it lacks the text of an error.
			throw Problem.invalid("The body is not well-formed XML.");
		}
	}

	private @Nullable XmlElement document() throws XMLStreamException {
		if ("1.1".equals(this.reader.getVersion())) {
			throw Problem.invalid("The body must be XML 1.0.");
		}
		XmlElement root = null;
		while (this.reader.hasNext()) {
			int event = this.reader.next();
			if (event == XMLStreamConstants.DTD) {
				throw Problem.invalid("The body must not have a DTD.");
			}
			if (event == XMLStreamConstants.START_ELEMENT) {
				root = element(1);
			}
		}
		return root;
	}

	private XmlElement element(int depth) throws XMLStreamException {
		if (depth > MAX_DEPTH) {
			throw Problem.invalid("Elements are nested more than " + MAX_DEPTH + " deep.");
		}
		this.nodes += 1 + this.reader.getAttributeCount();
		if (this.nodes > MAX_NODES) {
			throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "The body has too many elements. Ask for less at a time.");
		}
		QName name = this.reader.getName();
		Map<String, String> attributes = new HashMap<>();
		for (int i = 0; i < this.reader.getAttributeCount(); i++) {
			attributes.put(this.reader.getAttributeLocalName(i), this.reader.getAttributeValue(i));
		}
		StringBuilder text = new StringBuilder();
		List<XmlElement> children = new ArrayList<>();
		for (int event = this.reader.next(); event != XMLStreamConstants.END_ELEMENT; event = this.reader.next()) {
			if (event == XMLStreamConstants.START_ELEMENT) {
				children.add(element(depth + 1));
			}
			else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
				text.append(this.reader.getText());
			}
		}
		return new XmlElement(name, Map.copyOf(attributes), text.toString(), List.copyOf(children));
	}

}
