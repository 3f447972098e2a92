package app.contacts.carddav;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;

import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

import app.contacts.testing.Answer;

import static org.assertj.core.api.Assertions.assertThat;

/** One {@code response} of a multistatus, read by a parser that is not the product's. */
record Reply(Element xml) {

	static List<Reply> in(Answer answer) {
		NodeList responses = document(answer.expect(207)).getElementsByTagNameNS("DAV:", "response");
		return IntStream.range(0, responses.getLength())
			.mapToObj((i) -> new Reply((Element) responses.item(i)))
			.toList();
	}

	static Reply only(Answer answer) {
		List<Reply> replies = in(answer);
		assertThat(replies).hasSize(1);
		return replies.get(0);
	}

	static Document document(Answer answer) {
		try {
			return DocumentBuilderFactory.newDefaultNSInstance()
				.newDocumentBuilder()
				.parse(new ByteArrayInputStream(answer.response().body()));
		}
		catch (Exception ex) {
			throw new AssertionError("Not XML: " + answer.body(), ex);
		}
	}

	String href() {
		return text("href");
	}

	/** The status of the response as a whole; empty if it has properties. */
	String status() {
		return has("propstat") ? "" : text("status");
	}

	boolean has(String name) {
		return this.xml.getElementsByTagNameNS("*", name).getLength() > 0;
	}

	/** Of the first element of that name. */
	String text(String name) {
		return first(name).getTextContent();
	}

	String statusOf(String property) {
		return first(property).getParentNode().getNextSibling().getTextContent();
	}

	List<String> privileges() {
		NodeList all = this.xml.getElementsByTagNameNS("DAV:", "privilege");
		return IntStream.range(0, all.getLength()).mapToObj((i) -> all.item(i).getFirstChild().getLocalName()).toList();
	}

	private Node first(String name) {
		assertThat(has(name)).as("has " + name).isTrue();
		return this.xml.getElementsByTagNameNS("*", name).item(0);
	}

}
