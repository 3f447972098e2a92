package app.contacts.contact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.CanRead;
import app.contacts.access.CanWrite;
import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.book.Books;
import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.support.Batches;

/** Reading contacts. */
@Service
@Transactional
public class ContactFinder {

	/** A thousand cards with the longest notes would not fit into memory. */
	public static final int CHARACTERS_PER_PAGE = 4_000_000;

	private final Contacts contacts;

	private final ContactLists lists;

	private final Books books;

	private final Permissions permissions;

	ContactFinder(Contacts contacts, ContactLists lists, Books books, Permissions permissions) {
		this.contacts = contacts;
		this.lists = lists;
		this.books = books;
		this.permissions = permissions;
	}

	@PreAuthorize("hasPermission(#id.value(), 'contact', 'read')")
	public Contact get(ContactId id) {
		return Contact.of(this.contacts.get(id), this.contacts.card(id), this.permissions);
	}

	/** Without its photo and other large files, so the card is not one to save. */
	@CanRead
	public Contact getToShow(ContactId id) {
		return Contact.of(this.contacts.get(id), this.contacts.cardWithoutFiles(id), this.permissions);
	}

	@CanWrite
	public Contact getToEdit(ContactId id) {
		return Contact.of(this.contacts.get(id), this.contacts.card(id), this.permissions);
	}

	/**
	 * One page. A book that the caller cannot read is not found, as if it were unknown.
	 */
	@OnlyReadable
	public List<ContactView> list(ContactQuery query) {
		return page(query);
	}

	/**
	 * One page with the editable fields of each card. It is cut short soon after, but
	 * never at, the card that brings it to {@link #CHARACTERS_PER_PAGE}.
	 */
	@OnlyReadable
	public List<WithFields> listWithFields(ContactQuery query) {
		Map<ContactId, ContactView> views = new LinkedHashMap<>();
		page(query).forEach((view) -> views.put(view.id(), view));
		List<WithFields> result = new ArrayList<>();
		for (List<ContactRow> rows : Batches.of(views.values().stream().map(ContactView::row).toList(), query.limit(),
				CHARACTERS_PER_PAGE, ContactRow::cardSize)) {
			boolean full = result.stream().mapToLong(WithFields::characters).sum() >= CHARACTERS_PER_PAGE;
			this.contacts.forEachCardWithoutFiles(rows, (row, text) -> result
				.add(new WithFields(Objects.requireNonNull(views.get(row.id())), Card.parse(text))));
			if (full) {
				break;
			}
		}
		return result;
	}

	/** Those of the contacts that the caller can read, by name. */
	@OnlyReadable
	public List<ContactView> findAll(Collection<ContactId> ids) {
		return ContactView.of(this.contacts.findAll(ids), this.permissions);
	}

	/** How many contacts the caller can read in each of these books. */
	@PreAuthorize("isAuthenticated()")
	@PostFilter("hasPermission(filterObject.key, 'read')")
	public Map<BookId, Long> countIn(List<BookId> books) {
		this.permissions.prepare(books);
		return this.lists.counts(books, Sids.ofCaller());
	}

	/**
	 * All that the query finds, to count or select them. No second filter runs over so
	 * many, so whatever shows or changes one of them checks it again.
	 */
	@PreAuthorize("isAuthenticated()")
	public List<ContactId> ids(ContactQuery query) {
		requireBook(query);
		return this.lists.ids(query, Sids.ofCaller());
	}

	private void requireBook(ContactQuery query) {
		if (query.book() != null) {
			this.permissions.require(query.book(), Right.READ);
			this.books.get(query.book());
		}
	}

	private List<ContactView> page(ContactQuery query) {
		requireBook(query);
		Supplier<List<ContactView>> read = () -> ContactView.of(this.lists.page(query, Sids.ofCaller()),
				this.permissions);
		List<ContactView> page = read.get();
		// After a revoke in between, the filter would shorten the page, and a short page
		// looks like the last.
		return page.stream().allMatch((view) -> view.rights().has(Right.READ)) ? page : read.get();
	}

	/** A contact in a list, with its fields. */
	public record WithFields(ContactView view, CardFields fields, CardDetails details,
			int characters) implements Guarded {

		public WithFields(ContactView view, CardFields fields) {
			this(view, fields, CardDetails.EMPTY, 0);
		}

		WithFields(ContactView view, Card card) {
			this(view, card.fields(), card.details(), card.text().length());
		}

		@Override
		public ContactId id() {
			return this.view.id();
		}

	}

}
