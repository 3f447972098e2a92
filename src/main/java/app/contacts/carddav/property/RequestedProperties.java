package app.contacts.carddav.property;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

import javax.xml.namespace.QName;

import org.springframework.http.HttpStatus;

import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** The properties that a PROPFIND or a report asks for, and the answer for a resource. */
public record RequestedProperties(Mode mode, List<QName> names, AddressData addressData, Dialect dialect) {

	/** They are repeated for every card, so a small request could ask for gigabytes. */
	public static final int MAX_NAMES = 200;

	/** What {@code allprop} means: the properties of RFC 4918 itself. */
	private static final List<QName> BASIC = Stream
		.of("resourcetype", "displayname", "getetag", "getcontenttype", "getcontentlength", "getlastmodified")
		.map(Xml::dav)
		.toList();

	/** What a sync asks of every card. It is answered without building the properties. */
	private static final List<List<QName>> OF_A_SYNC = List.of(List.of(Xml.dav("getetag")),
			List.of(Xml.dav("getetag"), AddressData.NAME));

	public static RequestedProperties all(Dialect dialect) {
		return new RequestedProperties(Mode.ALL, List.of(), AddressData.WHOLE, dialect);
	}

	public static RequestedProperties named(List<QName> names, Dialect dialect) {
		return new RequestedProperties(Mode.LISTED, names.stream().distinct().toList(), AddressData.WHOLE, dialect);
	}

	public static RequestedProperties in(XmlElement request, Dialect dialect) {
		if (request.has(Xml.dav("propname"))) {
			return new RequestedProperties(Mode.NAMES, List.of(), AddressData.WHOLE, dialect);
		}
		Optional<XmlElement> listed = request.first(Xml.dav("prop"));
		List<XmlElement> names = listed.or(() -> request.first(Xml.dav("include")))
			.map(XmlElement::children)
			.orElse(List.of());
		if (names.size() > MAX_NAMES) {
			throw Problem.invalid("Ask for at most " + MAX_NAMES + " properties.");
		}
		return new RequestedProperties(listed.isPresent() ? Mode.LISTED : Mode.ALL,
				names.stream().map(XmlElement::name).distinct().toList(),
				listed.flatMap((prop) -> prop.first(AddressData.NAME)).map(AddressData::of).orElse(AddressData.WHOLE),
				dialect);
	}

	public boolean needsCards() {
		return this.mode == Mode.ALL || this.names.contains(AddressData.NAME)
				|| this.names.contains(CardProperties.LENGTH);
	}

	public void write(Multistatus out, DavResource resource) {
		ServedCard card = resource.card();
		if (card != null) {
			write(out, resource.path(), card, resource::properties);
		}
		else {
			out.properties(resource.path().href(), byStatus(resource.properties()), "");
		}
	}

	public void write(Multistatus out, DavPath collection, ServedCard member) {
		write(out, collection, member, () -> CardProperties.of(member, collection, this.dialect));
	}

	private void write(Multistatus out, DavPath collection, ServedCard member, Supplier<DavProperties> described) {
		if (this.mode == Mode.LISTED && OF_A_SYNC.contains(this.names)) {
			out.card(collection.card(member.name()).href(), member.etag(),
					(this.names.size() > 1) ? this.addressData.from(member.text(), this.dialect) : "");
			return;
		}
		DavProperties properties = described.get();
		boolean withCard = this.names.contains(AddressData.NAME);
		List<QName> others = namesOf(properties).stream().filter((name) -> !name.equals(AddressData.NAME)).toList();
		out.properties(collection.card(member.name()).href(), byStatus(others, properties, withCard),
				withCard ? this.addressData.from(member.text(), this.dialect) : "");
	}

	/** The answer for a resource, without its card. */
	public SortedMap<HttpStatus, StringBuilder> byStatus(DavProperties properties) {
		return byStatus(namesOf(properties), properties, false);
	}

	private SortedMap<HttpStatus, StringBuilder> byStatus(Collection<QName> names, DavProperties properties,
			boolean withCard) {
		SortedMap<HttpStatus, StringBuilder> byStatus = new TreeMap<>();
		for (QName name : names) {
			String value = (this.mode == Mode.NAMES) ? "" : properties.value(name);
			Xml.append(byStatus.computeIfAbsent((value != null) ? HttpStatus.OK : HttpStatus.NOT_FOUND,
					(status) -> new StringBuilder()), name, Objects.requireNonNullElse(value, ""));
		}
		if (withCard || byStatus.isEmpty()) {
			byStatus.putIfAbsent(HttpStatus.OK, new StringBuilder());
		}
		return byStatus;
	}

	private Collection<QName> namesOf(DavProperties properties) {
		return switch (this.mode) {
			case LISTED -> this.names;
			case NAMES -> properties.names();
			case ALL -> Stream.concat(BASIC.stream().filter(properties.names()::contains), this.names.stream())
				.distinct()
				.toList();
		};
	}

	enum Mode {

		LISTED, ALL, NAMES

	}

}
