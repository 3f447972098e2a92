package app.contacts.carddav.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.xml.namespace.QName;

import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;

import app.contacts.carddav.property.DavProperties;
import app.contacts.carddav.property.DavResource;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.property.ResourceTree;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** The report expand-property (RFC 3253): properties, and those of what they refer to. */
@Component
class ExpandProperty {

	private static final QName PROPERTY = Xml.dav("property");

	private static final Pattern HREF = Pattern.compile("<d:href>([^<]*)</d:href>");

	private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

	private final ResourceTree tree;

	ExpandProperty(ResourceTree tree) {
		this.tree = tree;
	}

	void answer(Exchange exchange, XmlElement body) {
		if (count(body) > RequestedProperties.MAX_NAMES) {
			throw Problem.invalid("Ask for at most " + RequestedProperties.MAX_NAMES + " properties.");
		}
		Multistatus out = new Multistatus(exchange.response());
		Expansion expansion = new Expansion(exchange, new HashMap<>());
		RequestedProperties wanted = wanted(exchange, body);
		this.tree.visit(exchange.path(), exchange.depth(0), exchange.userAgent(), wanted, (resource) -> out
			.properties(resource.path().href(), wanted.byStatus(expanded(expansion, resource, body)), ""));
		out.finish();
	}

	private DavProperties expanded(Expansion expansion, DavResource resource, XmlElement request) {
		DavProperties properties = new DavProperties();
		for (XmlElement property : request.all(PROPERTY)) {
			properties.with(name(property), () -> {
				String value = resource.properties().value(name(property));
				return (value == null || !property.has(PROPERTY)) ? value : HREF.matcher(value)
					.replaceAll((href) -> Matcher
						.quoteReplacement(response(expansion, HtmlUtils.htmlUnescape(href.group(1)), property)));
			});
		}
		return properties;
	}

	private String response(Expansion expansion, String href, XmlElement request) {
		String known = expansion.responses().get(List.of(href, request));
		if (known != null) {
			return known;
		}
		Exchange exchange = expansion.exchange();
		RequestedProperties wanted = wanted(exchange, request);
		SortedMap<HttpStatus, StringBuilder> properties = new TreeMap<>();
		try {
			exchange.path()
				.resolve(href)
				.ifPresent((path) -> this.tree.visit(path, 0, exchange.userAgent(), wanted,
						(resource) -> properties.putAll(wanted.byStatus(expanded(expansion, resource, request)))));
		}
		catch (Problem problem) {
			if (problem.status() != HttpStatus.NOT_FOUND) {
				throw problem;
			}
		}
		String response = Multistatus.nested(href, properties);
		expansion.responses().put(List.of(href, request), response);
		return response;
	}

	private static RequestedProperties wanted(Exchange exchange, XmlElement request) {
		return RequestedProperties.named(request.all(PROPERTY).stream().map(ExpandProperty::name).toList(),
				exchange.dialect());
	}

	private static QName name(XmlElement property) {
		String name = property.required("name");
		if (!NAME.matcher(name).matches()) {
			throw Problem.invalid("The name of a property is that of an XML element.");
		}
		return new QName(property.attributes().getOrDefault("namespace", Xml.DAV), name);
	}

	private static int count(XmlElement request) {
		return request.all(PROPERTY).stream().mapToInt((property) -> 1 + count(property)).sum();
	}

	/**
	 * Every card of a collection refers to the same few resources, so each is read once.
	 */
	private record Expansion(Exchange exchange, Map<List<Object>, String> responses) {
	}

}
