package app.contacts.carddav.method;

import java.util.List;
import java.util.Optional;

import org.springframework.stereotype.Component;

import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.Removal;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.SyncToken;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.CardRef;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;

/** The report sync-collection (RFC 6578): what has changed since a token. */
@Component
class SyncCollection {

	private final CardLoader cards;

	private final ServedCardService members;

	SyncCollection(CardLoader cards, ServedCardService members) {
		this.cards = cards;
		this.members = members;
	}

	/** Depth and sync-level do not matter, since a collection holds only cards. */
	void answer(Exchange exchange, XmlElement body) {
		DavPath path = exchange.path();
		RequestedProperties wanted = exchange.requested(body);
		Optional<Integer> limit = body.limit(Xml.DAV);
		SyncState state = this.cards.open(path, exchange.userAgent());
		Optional<SyncToken> since = since(body, state);
		if (since.isEmpty()) {
			startAfresh(exchange, state);
			return;
		}
		boolean lacksGroups = state.groups() && !since.get().groups();
		changes(exchange, wanted, lacksGroups ? this.members.tellGroupsAgain(state) : state, since.get(), limit);
	}

	private void changes(Exchange exchange, RequestedProperties wanted, SyncState state, SyncToken since,
			Optional<Integer> limit) {
		DavPath path = exchange.path();
		Optional<Long> cut = limit.filter((most) -> since.changesAfter() < state.step())
			.flatMap((most) -> this.members.firstBeyond(state, since, most))
			.map((beyond) -> beyond - 1);
		long upTo = cut.orElse(state.step());
		Multistatus out = new Multistatus(exchange.response());
		writeRemovals(out, path, state, since.removalsAfter(), upTo);
		if (since.changesAfter() < upTo) {
			// With no limit to keep, a card that changes right now is not left out.
			List<CardRef> changed = this.members.changed(state, since.changesAfter(),
					limit.isPresent() ? upTo : Long.MAX_VALUE);
			this.cards.forEach(state, changed, wanted.needsCards(), (member) -> wanted.write(out, path, member));
		}
		if (cut.isPresent()) {
			out.truncated(path.href());
		}
		out.finish(new SyncToken(state.mark(), upTo, Math.max(upTo, since.removalsAfter()), state.groups()).text());
	}

	private void writeRemovals(Multistatus out, DavPath path, SyncState state, long after, long upTo) {
		long done = after;
		while (done < upTo) {
			List<Removal> page = this.members.removed(state, done, upTo, CardLoader.PER_PAGE);
			page.forEach((removal) -> out.notFound(path.card(removal.name()).href()));
			done = (page.size() < CardLoader.PER_PAGE) ? upTo : page.get(page.size() - 1).step();
		}
	}

	/** Empty if the token is invalid. */
	private Optional<SyncToken> since(XmlElement body, SyncState state) {
		String text = body.first(Xml.dav("sync-token")).map(XmlElement::text).orElse("").strip();
		return text.isEmpty() ? Optional.of(new SyncToken(state.mark(), 0, state.step(), state.groups()))
				: SyncToken.parse(text).filter((token) -> this.members.accepts(state, token));
	}

	/**
	 * Thunderbird gives up on a 403, and on a 400 it clears writable books only. Left
	 * without a token, it lists the collection at its next sync.
	 */
	private void startAfresh(Exchange exchange, SyncState state) {
		if (!exchange.userAgent().contains("Thunderbird")) {
			throw DavError.forbidden("<d:valid-sync-token/>");
		}
		Multistatus out = new Multistatus(exchange.response());
		writeRemovals(out, exchange.path(), state, state.horizon(), state.step());
		out.finish("");
	}

}
