package app.contacts.carddav;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import org.springframework.stereotype.Component;

/** The report addressbook-query: the cards that match a filter. */
@Component
class Query {

	private final Cards cards;

	private final MemberService members;

	Query(Cards cards, MemberService members) {
		this.cards = cards;
		this.members = members;
	}

	void answer(Exchange exchange, Element body) {
		DavPath path = exchange.path();
		Wanted wanted = Wanted.in(body);
		CardFilter filter = body.first(Xml.card("filter")).map(CardFilter::of).orElse(CardFilter.NONE);
		AtomicInteger room = new AtomicInteger(body.limit(Xml.CARDDAV).orElse(Integer.MAX_VALUE));
		SyncState state = this.cards.open(path);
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

	private List<Slot> candidates(Exchange exchange, SyncState state, CardFilter filter) {
		if (exchange.path().kind() == DavPath.Kind.CARD) {
			return this.members.named(state, List.of(this.cards.get(state, exchange.path()).name()));
		}
		if (exchange.depth().equals("0")) {
			return List.of();
		}
		List<String> clues = filter.clues();
		return clues.isEmpty() ? this.members.all(state) : this.members.containing(state, clues);
	}

}
