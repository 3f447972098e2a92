package app.contacts.carddav.method;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import javax.xml.namespace.QName;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;

import app.contacts.carddav.property.DavResource;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.property.ResourceTree;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/**
 * The four reports of WebDAV ACL (RFC 3744). The only principal in a user's tree is that
 * user.
 */
@Component
class PrincipalReports {

	private static final QName DISPLAY_NAME = Xml.dav("displayname");

	private static final List<QName> NAMES = Stream
		.of("acl-principal-prop-set", "principal-match", "principal-property-search", "principal-search-property-set")
		.map(Xml::dav)
		.toList();

	private final ResourceTree tree;

	PrincipalReports(ResourceTree tree) {
		this.tree = tree;
	}

	boolean knows(XmlElement body) {
		return NAMES.contains(body.name());
	}

	void answer(Exchange exchange, XmlElement body) throws IOException {
		if (exchange.depth(0) != 0) {
			throw Problem.invalid("This report takes only Depth: 0.");
		}
		DavPath path = exchange.path();
		RequestedProperties wanted = body.has(Xml.dav("prop")) ? exchange.requested(body)
				: RequestedProperties.named(List.of(), exchange.dialect());
		// Only to refuse an address where there is nothing.
		this.tree.visit(path, 0, exchange.userAgent(), wanted, Objects::requireNonNull);
		if (body.is(Xml.dav("principal-search-property-set"))) {
			searchableProperties(exchange.response());
			return;
		}
		Multistatus out = new Multistatus(exchange.response());
		Consumer<DavResource> write = wanted.names().isEmpty() ? (resource) -> out.found(resource.path().href())
				: (resource) -> wanted.write(out, resource);
		Optional<QName> property = body.first(Xml.dav("principal-property"))
			.flatMap((element) -> element.children().stream().findFirst())
			.map(XmlElement::name);
		if (property.isPresent()) {
			String me = Xml.href(path.principal().href());
			this.tree.visit(path, Exchange.INFINITY, exchange.userAgent(), wanted, (resource) -> {
				if (!resource.path().equals(path) && me.equals(resource.properties().value(property.get()))) {
					write.accept(resource);
				}
			});
		}
		else if (findsTheCaller(body, path)) {
			this.tree.visit(path.principal(), 0, exchange.userAgent(), wanted, write);
		}
		out.finish();
	}

	private static boolean findsTheCaller(XmlElement body, DavPath path) {
		if (body.is(Xml.dav("acl-principal-prop-set"))) {
			return true;
		}
		boolean inReach = path.kind() == DavPath.Kind.ROOT || path.kind() == DavPath.Kind.PRINCIPALS
				|| body.has(Xml.dav("apply-to-principal-collection-set"));
		return inReach
				&& body.all(Xml.dav("property-search")).stream().allMatch((search) -> matches(search, path.user()));
	}

	private static boolean matches(XmlElement search, String user) {
		String text = search.first(Xml.dav("match")).map(XmlElement::text).orElse("");
		return user.contains(text.strip().toLowerCase(Locale.ROOT)) && search.all(Xml.dav("prop"))
			.stream()
			.flatMap((prop) -> prop.children().stream())
			.allMatch((property) -> property.is(DISPLAY_NAME));
	}

	private static void searchableProperties(HttpServletResponse response) throws IOException {
		response.setContentType(Xml.CONTENT_TYPE);
		response.getOutputStream()
			.write((Xml.start("principal-search-property-set")
					+ "<d:principal-search-property><d:prop><d:displayname/></d:prop>"
					+ "<d:description xml:lang=\"en\">Username</d:description></d:principal-search-property>"
					+ "</d:principal-search-property-set>\n")
				.getBytes(StandardCharsets.UTF_8));
	}

}
