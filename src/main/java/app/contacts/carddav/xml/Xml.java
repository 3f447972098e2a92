package app.contacts.carddav.xml;

import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The names of the protocol, and pieces of XML as text. */
public final class Xml {

	public static final String DAV = "DAV:";

	public static final String CARDDAV = "urn:ietf:params:xml:ns:carddav";

	static final String APPLE = "http://calendarserver.org/ns/";

	public static final String CONTENT_TYPE = "application/xml;charset=UTF-8";

	private static final Map<String, String> PREFIXES = Map.of(DAV, "d:", CARDDAV, "card:", APPLE, "cs:", "", "",
			XMLConstants.XML_NS_URI, "xml:");

	private Xml() {
	}

	public static QName dav(String name) {
		return new QName(DAV, name);
	}

	public static QName card(String name) {
		return new QName(CARDDAV, name);
	}

	public static QName apple(String name) {
		return new QName(APPLE, name);
	}

	/** The start of a document, which declares the prefixes d, card and cs. */
	public static String start(String root) {
		return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<d:" + root + " xmlns:d=\"" + DAV + "\" xmlns:card=\""
				+ CARDDAV + "\" xmlns:cs=\"" + APPLE + "\">";
	}

	/** An element around content that is XML already. */
	public static void append(StringBuilder out, QName name, String content) {
		String prefix = PREFIXES.getOrDefault(name.getNamespaceURI(), "x:");
		out.append('<').append(prefix).append(name.getLocalPart());
		if (prefix.equals("x:")) {
			out.append(" xmlns:x=\"").append(escape(name.getNamespaceURI()).replace("\"", "&quot;")).append('"');
		}
		if (content.isEmpty()) {
			out.append("/>");
		}
		else {
			out.append('>').append(content).append("</").append(prefix).append(name.getLocalPart()).append('>');
		}
	}

	public static String href(String href) {
		return "<d:href>" + escape(href) + "</d:href>";
	}

	/** A parser would drop a bare CR, and a vCard's lines end in CRLF. */
	public static String escape(String text) {
		return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;");
	}

}
