package app.contacts.carddav.method;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

import javax.xml.namespace.QName;

import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import app.contacts.carddav.property.FolderProperties;
import app.contacts.carddav.property.MeCardService;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/**
 * PROPPATCH. Only {@code me-card} can be set, and a request holds whole or not at all.
 */
@Component
class Proppatch implements Verb {

	private final MeCardService meCards;

	private final CardLoader cards;

	Proppatch(MeCardService meCards, CardLoader cards) {
		this.meCards = meCards;
		this.cards = cards;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("PROPPATCH");
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		Map<QName, String> changes = changes(exchange.body());
		DavPath path = exchange.path();
		if (path.isInCollection()) {
			SyncState state = this.cards.open(path, exchange.userAgent());
			if (path.kind() == DavPath.Kind.CARD) {
				this.cards.get(state, path);
			}
		}
		String meCard = changes.get(FolderProperties.ME_CARD);
		boolean accepted = meCard != null && changes.size() == 1;
		if (meCard != null && accepted) {
			this.meCards.choose(meCard);
		}
		SortedMap<HttpStatus, StringBuilder> byStatus = new TreeMap<>();
		for (QName name : changes.keySet()) {
			HttpStatus failure = name.equals(FolderProperties.ME_CARD) ? HttpStatus.FAILED_DEPENDENCY
					: HttpStatus.FORBIDDEN;
			Xml.append(byStatus.computeIfAbsent(accepted ? HttpStatus.OK : failure, (status) -> new StringBuilder()),
					name, "");
		}
		Multistatus out = new Multistatus(exchange.response());
		out.properties(exchange.path().href(), byStatus, "");
		out.finish();
	}

	/** Each property with the href that it is set to last; empty for a removal. */
	private static Map<QName, String> changes(XmlElement body) {
		Map<QName, String> changes = new LinkedHashMap<>();
		for (XmlElement instruction : body.children()) {
			boolean set = instruction.is(Xml.dav("set"));
			if (set || instruction.is(Xml.dav("remove"))) {
				instruction.all(Xml.dav("prop"))
					.forEach((prop) -> prop.children()
						.forEach((property) -> changes.put(property.name(), set ? href(property) : "")));
			}
		}
		if (!body.is(Xml.dav("propertyupdate")) || changes.isEmpty()
				|| changes.size() > RequestedProperties.MAX_NAMES) {
			throw Problem.invalid("The body of a PROPPATCH is a propertyupdate of 1 to " + RequestedProperties.MAX_NAMES
					+ " properties.");
		}
		return changes;
	}

	private static String href(XmlElement property) {
		String href = property.first(Xml.dav("href")).map(XmlElement::text).orElse("").strip();
		if (href.length() > MeCardService.MAX_LENGTH) {
			throw Problem.invalid("An href has at most " + MeCardService.MAX_LENGTH + " characters.");
		}
		return href;
	}

}
