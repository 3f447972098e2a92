package app.contacts.carddav.property;

import java.util.List;

import javax.xml.namespace.QName;

import app.contacts.card.Property;
import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.filter.PropertyName;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/**
 * Which lines of a card a report asks for. No parts means all of it.
 *
 * @param version empty if the report names none
 */
public record AddressData(List<Part> parts, String version) {

	static final QName NAME = Xml.card("address-data");

	static final AddressData WHOLE = new AddressData(List.of(), "");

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
			.toList(), request.attributes().getOrDefault("version", ""));
	}

	public String from(String card, Dialect client) {
		Dialect dialect = client.in(this.version);
		return this.parts.isEmpty() ? dialect.serve(card) : dialect.serve(card, this::chosen);
	}

	private List<Property> chosen(List<Property> lines) {
		return lines.stream()
			.flatMap((line) -> this.parts.stream()
				.filter((part) -> part.name().names(line))
				.limit(1)
				.map((part) -> part.withValue() ? line : line.withValue("")))
			.toList();
	}

	record Part(PropertyName name, boolean withValue) {
	}

}
