package app.contacts.carddav.method;

import java.io.IOException;

import org.springframework.stereotype.Component;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.book.BookView;
import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.property.FolderProperties;
import app.contacts.carddav.property.RequestedProperties;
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

	Propfind(FolderProperties folders, BookService books, ServedCardService members, CardLoader cards) {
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
			case HOME -> home(out, wanted, path, deep);
			case COLLECTION -> collection(out, wanted, path, deep);
			case CARD -> wanted.write(out, path, this.cards.get(this.cards.open(path), path));
		}
		out.finish();
	}

	/** The user's personal book comes first: macOS syncs no other. */
	private void home(Multistatus out, RequestedProperties wanted, DavPath home, boolean deep) {
		wanted.write(out, home, this.folders.above(home));
		if (!deep) {
			return;
		}
		for (BookView book : this.books.list(Right.READ, 0, Integer.MAX_VALUE)) {
			DavPath path = home.collection(book.id());
			wanted.write(out, path, this.folders.collection(path, book));
		}
		DavPath shared = home.collection(null);
		wanted.write(out, shared, this.folders.collection(shared, null));
	}

	private void collection(Multistatus out, RequestedProperties wanted, DavPath path, boolean deep) {
		BookId book = path.book();
		wanted.write(out, path, this.folders.collection(path, (book != null) ? this.books.get(book) : null));
		if (deep) {
			SyncState state = this.cards.open(path);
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
