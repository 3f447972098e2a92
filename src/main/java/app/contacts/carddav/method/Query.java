package app.contacts.carddav.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import org.springframework.stereotype.Component;

import app.contacts.carddav.filter.CardFilter;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.CardRef;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;

/** The report addressbook-query: the cards that match a filter. */
@Component
class Query {

	private final CardLoader cards;

	private final ServedCardService members;

	Query(CardLoader cards, ServedCardService members) {
		this.cards = cards;
		this.members = members;
	}

	void answer(Exchange exchange, XmlElement body) {
		DavPath path = exchange.path();
		RequestedProperties wanted = exchange.requested(body);
		CardFilter filter = body.first(Xml.card("filter")).map(CardFilter::of).orElse(CardFilter.NONE);
		AtomicInteger room = new AtomicInteger(body.limit(Xml.CARDDAV).orElse(Integer.MAX_VALUE));
		SyncState state = this.cards.open(path, exchange.userAgent());
		Multistatus out = new Multistatus(exchange.response());
		boolean withCards = wanted.needsCards() || !filter.filters().isEmpty();
		boolean complete = this.cards.takeWhile(state, candidates(exchange, state, filter), withCards, (member) -> {
			if (filter.matches(member)) {
				if (room.getAndDecrement() == 0) {
					return false;
				}
				wanted.write(out, path, member);
			}
			return true;
		});
		if (!complete) {
			out.truncated(path.href());
		}
		out.finish();
	}

	private List<CardRef> candidates(Exchange exchange, SyncState state, CardFilter filter) {
		if (exchange.path().kind() == DavPath.Kind.CARD) {
			return this.members.named(state, List.of(this.cards.get(state, exchange.path()).name()));
		}
		if (exchange.depth(1) == 0) {
			return List.of();
		}
		List<String> clues = filter.clues();
		return clues.isEmpty() ? this.members.all(state) : this.members.containing(state, clues);
	}

}
