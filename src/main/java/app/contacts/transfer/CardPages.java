package app.contacts.transfer;

import java.util.ArrayList;
import java.util.List;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.book.Books;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Contacts;

/** Loads cards for an export, in a short transaction for each page. */
@Service
@Transactional
public class CardPages {

	private final Contacts contacts;

	private final ContactLists lists;

	private final Permissions permissions;

	private final Books books;

	CardPages(Contacts contacts, ContactLists lists, Permissions permissions, Books books) {
		this.lists = lists;
		this.permissions = permissions;
		this.books = books;
		this.contacts = contacts;
	}

	/** Filtered in SQL alone. Nothing of a row is exported but through {@link #load}. */
	@PreAuthorize("isAuthenticated()")
	public List<ContactRow> next(ContactQuery query) {
		if (query.book() != null) {
			// An export that loses its book must break off, not look complete.
			this.permissions.require(query.book(), Right.READ);
			this.books.get(query.book());
		}
		return this.lists.page(query, Sids.ofCaller());
	}

	@OnlyReadable
	public List<Loaded> load(List<ContactRow> rows) {
		List<Loaded> cards = new ArrayList<>();
		this.contacts.forEachCard(rows, (row, text) -> cards.add(new Loaded(row.id(), text)));
		return cards;
	}

	/** A contact's stored vCard. */
	public record Loaded(ContactId id, String text) implements Guarded {
	}

}
