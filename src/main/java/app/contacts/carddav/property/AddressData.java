package app.contacts.carddav.property;

import java.util.List;
import javax.xml.namespace.QName;

import app.contacts.card.Card;
import app.contacts.card.ContentLines;
import app.contacts.card.Property;
import app.contacts.carddav.filter.PropertyName;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** Which lines of a card a report asks for. No parts means all of it. */
public record AddressData(List<Part> parts) {

	static final QName NAME = Xml.card("address-data");

	static final AddressData WHOLE = new AddressData(List.of());

	/** A client that asks for 4.0 without being offered it can read 3.0 too. */
	static AddressData of(XmlElement request) {
		if (!request.attributes().getOrDefault("content-type", "text/vcard").matches("(?i)text/(x-)?vcard(;.*)?")
				|| !request.attributes().getOrDefault("version", "3.0").matches("[34]\\.0")) {
			throw DavError.forbidden("<card:supported-address-data/>");
		}
		List<XmlElement> parts = request.all(Xml.card("prop"));
		if (parts.size() > RequestedProperties.MAX_NAMES) {
			throw Problem.invalid("Ask for at most " + RequestedProperties.MAX_NAMES + " parts of a card.");
		}
		return new AddressData(parts.stream()
			.map((part) -> new Part(PropertyName.of(part.required("name")),
					part.choice("novalue", "no", "yes").equals("no")))
			.toList());
	}

	public String from(String card) {
		if (this.parts.isEmpty()) {
			return card;
		}
		StringBuilder text = new StringBuilder("BEGIN:VCARD\r\nVERSION:3.0\r\n");
		for (Property property : Card.parse(card).properties()) {
			this.parts.stream()
				.filter((part) -> part.name().names(property))
				.findFirst()
				.ifPresent((part) -> ContentLines
					.appendFolded(ContentLines.line(part.withValue() ? property : property.withValue("")), text));
		}
		return text.append("END:VCARD\r\n").toString();
	}

	record Part(PropertyName name, boolean withValue) {
	}

}
