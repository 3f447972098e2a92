package app.contacts.carddav.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.springframework.stereotype.Component;

import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Batches;

/** The report addressbook-multiget: the cards at the given addresses. */
@Component
class Multiget {

	private final CardLoader cards;

	private final ServedCardService members;

	Multiget(CardLoader cards, ServedCardService members) {
		this.cards = cards;
		this.members = members;
	}

	void answer(Exchange exchange, XmlElement body) {
		DavPath path = exchange.path();
		RequestedProperties wanted = exchange.requested(body);
		SyncState state = this.cards.open(path, exchange.userAgent());
		Multistatus out = new Multistatus(exchange.response());
		Set<String> names = new LinkedHashSet<>();
		for (String href : body.all(Xml.dav("href")).stream().map((it) -> it.text().strip()).distinct().toList()) {
			nameIn(path, href).ifPresentOrElse(names::add, () -> out.notFound(href));
		}
		for (List<String> some : Batches.of(List.copyOf(names), CardLoader.PER_PAGE)) {
			this.cards.forEach(state, this.members.named(state, some), wanted.needsCards(), (member) -> {
				names.remove(member.name());
				wanted.write(out, path, member);
			});
		}
		names.forEach((name) -> out.notFound(path.card(name).href()));
		out.finish();
	}

	/** The file name, if the URL, path or relative reference is of this collection. */
	private static Optional<String> nameIn(DavPath collection, String href) {
		return collection.resolve(href)
			.filter((card) -> card.kind() == DavPath.Kind.CARD && card.collection().equals(collection.collection()))
			.map(DavPath::name);
	}

}
