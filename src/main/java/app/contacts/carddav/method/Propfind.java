package app.contacts.carddav.method;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

import org.springframework.stereotype.Component;

import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.device.DeviceService;
import app.contacts.carddav.property.FolderProperties;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** PROPFIND: discovery, and the list of a collection's cards. */
@Component
class Propfind implements Verb {

	private final FolderProperties folders;

	private final BookService books;

	private final ServedCardService members;

	private final CardLoader cards;

	private final DeviceService devices;

	Propfind(FolderProperties folders, BookService books, ServedCardService members, CardLoader cards,
			DeviceService devices) {
		this.devices = devices;
		this.folders = folders;
		this.books = books;
		this.members = members;
		this.cards = cards;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("PROPFIND");
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		RequestedProperties wanted = exchange.optionalBody()
			.map((body) -> wanted(exchange, body))
			.orElseGet(() -> RequestedProperties.all(Dialect.of(exchange.request())));
		DavPath path = exchange.path();
		if (exchange.depth().equals("infinity") && !path.isInCollection()) {
			throw DavError.forbidden("<d:propfind-finite-depth/>");
		}
		boolean deep = !exchange.depth().equals("0");
		Multistatus out = new Multistatus(exchange.response());
		switch (path.kind()) {
			case ROOT, PRINCIPAL -> wanted.write(out, path, this.folders.above(path));
			case HOME -> home(out, wanted, exchange, deep);
			case COLLECTION -> collection(out, wanted, exchange, deep);
			case CARD -> wanted.write(out, path, this.cards.get(this.cards.open(path, exchange.userAgent()), path));
		}
		out.finish();
	}

	private void home(Multistatus out, RequestedProperties wanted, Exchange exchange, boolean deep) {
		DavPath home = exchange.path();
		wanted.write(out, home, this.folders.above(home));
		if (!deep) {
			return;
		}
		for (CollectionId id : offered()) {
			DavPath path = home.collection(id);
			wanted.write(out, path, this.folders.collection(path, exchange.userAgent()));
		}
	}

	/** The user's personal book comes first: macOS syncs no other. */
	private List<CollectionId> offered() {
		if (this.devices.wantsAllContacts()) {
			return List.of(CollectionId.ALL);
		}
		return Stream.concat(
				this.books.list(Right.READ, 0, Integer.MAX_VALUE).stream().map((book) -> CollectionId.of(book.id())),
				Stream.of(CollectionId.SHARED))
			.toList();
	}

	private void collection(Multistatus out, RequestedProperties wanted, Exchange exchange, boolean deep) {
		DavPath path = exchange.path();
		wanted.write(out, path, this.folders.collection(path, exchange.userAgent()));
		if (deep) {
			SyncState state = this.cards.open(path, exchange.userAgent());
			this.cards.forEach(state, this.members.all(state), wanted.needsCards(),
					(member) -> wanted.write(out, path, member));
		}
	}

	private static RequestedProperties wanted(Exchange exchange, XmlElement body) {
		if (!body.is(Xml.dav("propfind"))) {
			throw Problem.invalid("The body of a PROPFIND is a propfind element in the namespace DAV:.");
		}
		return exchange.requested(body);
	}

}
