package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

import app.contacts.access.BookId;
import app.contacts.access.CanRead;
import app.contacts.access.ContactId;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.book.Books;
import app.contacts.card.Card;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.format.CardWriter;
import app.contacts.support.Batches;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * Writes what the caller can read to a download. It has no transaction of its own, so no
 * connection is held while a slow client takes a page. The audit record comes before the
 * first byte, since a download that is broken off has still given contacts away.
 */
@Service
public class ExportService {

	static final int PAGE = 1_000;

	private static final int CHARACTERS_AT_ONCE = 2_000_000;

	private final ContactFinder finder;

	private final CardPages cards;

	private final Books books;

	private final AuditLog audit;

	ExportService(ContactFinder finder, CardPages cards, Books books, AuditLog audit) {
		this.finder = finder;
		this.cards = cards;
		this.books = books;
		this.audit = audit;
	}

	@CanRead
	public void exportBook(BookId id, String search, Download download) throws IOException {
		ContactQuery query = ContactQuery.all(PAGE).in(id).matching(search);
		String title = this.books.get(id).name();
		record(id.event(Action.EXPORTED), search.isBlank() ? "the whole book" : "a search", download);
		writeAll(query, download.open(title));
	}

	/** From all books, or only what was shared singly. */
	@PreAuthorize("isAuthenticated()")
	public void exportAll(boolean sharedOnly, String search, Download download) throws IOException {
		ContactQuery query = ContactQuery.all(PAGE).matching(search);
		String scope = sharedOnly ? "contacts shared singly" : "all readable contacts";
		record(Event.of(Action.EXPORTED), search.isBlank() ? scope : "a search in " + scope, download);
		writeAll(sharedOnly ? query.sharedWithMe() : query, download.open(sharedOnly ? "Shared with me" : "Contacts"));
	}

	/** Leaves out those that the caller cannot read. If that is all, nothing is found. */
	@PreAuthorize("isAuthenticated()")
	public void exportSelection(List<ContactId> ids, Download download) throws IOException {
		List<ContactId> readable = Batches.of(ids, PAGE)
			.stream()
			.flatMap((some) -> this.finder.findAll(some).stream())
			.map(ContactView::id)
			.toList();
		if (readable.isEmpty()) {
			throw Problem.notFound();
		}
		String numbers = readable.stream().limit(PAGE).map(ContactId::toString).collect(Collectors.joining(" "));
		record(Event.of(Action.EXPORTED), Texts.count(readable.size(), "selected contact") + " (" + numbers + ")",
				download);
		write(Batches.of(readable, PAGE)
			.stream()
			.map((some) -> this.finder.findAll(some).stream().map(ContactView::row).toList()),
				download.open("Contacts"));
	}

	@CanRead
	public void exportContact(ContactId id, Download download) throws IOException {
		Contact contact = this.finder.get(id);
		record(id.event(Action.EXPORTED), "one contact", download);
		try (CardWriter writer = download.open(contact.row().name())) {
			writer.write(contact.card());
		}
	}

	/** Never the words of a search: they are contact data. */
	private void record(Event event, String what, Download download) {
		this.audit.record(event.saying("as " + download.format().key() + ": " + what));
	}

	private void writeAll(ContactQuery query, CardWriter writer) throws IOException {
		write(Stream.iterate(this.cards.next(query), (page) -> !page.isEmpty(),
				(page) -> this.cards.next(query.after(page.get(page.size() - 1).cursor()))), writer);
	}

	/** Not closed after a failure, so that an error can still take the file's place. */
	private void write(Stream<List<ContactRow>> pages, CardWriter writer) throws IOException {
		try (Overlap<CardWriter> writing = new Overlap<>()) {
			pages.forEachOrdered(
					(page) -> Batches.of(page, PAGE, CHARACTERS_AT_ONCE, ContactRow::cardSize).forEach((rows) -> {
						List<CardPages.Loaded> loaded = this.cards.load(rows);
						writing.start(() -> writeCards(loaded, writer));
					}));
			writing.finish();
		}
		catch (UncheckedIOException ex) {
			throw ex.getCause();
		}
		writer.close();
	}

	private static CardWriter writeCards(List<CardPages.Loaded> cards, CardWriter writer) {
		try {
			for (CardPages.Loaded card : cards) {
				writer.write(Card.parse(card.text()));
			}
			return writer;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
