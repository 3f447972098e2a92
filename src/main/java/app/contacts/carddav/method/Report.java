package app.contacts.carddav.method;

import java.io.IOException;

import org.springframework.stereotype.Component;

import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;

/** REPORT: the root element of the body says which. */
@Component
class Report implements Verb {

	private final Multiget multiget;

	private final Query query;

	private final SyncCollection sync;

	private final ExpandProperty expand;

	private final PrincipalReports principals;

	Report(Multiget multiget, Query query, SyncCollection sync, ExpandProperty expand, PrincipalReports principals) {
		this.multiget = multiget;
		this.query = query;
		this.sync = sync;
		this.expand = expand;
		this.principals = principals;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("REPORT");
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		XmlElement body = exchange.body();
		DavPath path = exchange.path();
		if (path.isInCollection() && body.is(Xml.card("addressbook-multiget"))) {
			this.multiget.answer(exchange, body);
		}
		else if (path.isInCollection() && body.is(Xml.card("addressbook-query"))) {
			this.query.answer(exchange, body);
		}
		else if (path.kind() == DavPath.Kind.COLLECTION && body.is(Xml.dav("sync-collection"))) {
			this.sync.answer(exchange, body);
		}
		else if (body.is(Xml.dav("expand-property"))) {
			this.expand.answer(exchange, body);
		}
		else if (this.principals.knows(body)) {
			this.principals.answer(exchange, body);
		}
		else {
			throw DavError.forbidden("<d:supported-report/>");
		}
	}

}
