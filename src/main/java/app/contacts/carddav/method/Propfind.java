package app.contacts.carddav.method;

import java.io.IOException;

import org.springframework.stereotype.Component;

import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.property.ResourceTree;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** PROPFIND: discovery, and the list of a collection's cards. */
@Component
class Propfind implements Verb {

	private final ResourceTree tree;

	Propfind(ResourceTree tree) {
		this.tree = tree;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("PROPFIND");
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		RequestedProperties wanted = exchange.optionalBody()
			.map((body) -> wanted(exchange, body))
			.orElseGet(() -> RequestedProperties.all(exchange.dialect()));
		if (exchange.depth(1) == Exchange.INFINITY && !exchange.path().isInCollection()) {
			throw DavError.forbidden("<d:propfind-finite-depth/>");
		}
		Multistatus out = new Multistatus(exchange.response());
		this.tree.visit(exchange.path(), exchange.depth(1), exchange.userAgent(), wanted,
				(resource) -> wanted.write(out, resource));
		out.finish();
	}

	private static RequestedProperties wanted(Exchange exchange, XmlElement body) {
		if (!body.is(Xml.dav("propfind"))) {
			throw Problem.invalid("The body of a PROPFIND is a propfind element in the namespace DAV:.");
		}
		return exchange.requested(body);
	}

}
