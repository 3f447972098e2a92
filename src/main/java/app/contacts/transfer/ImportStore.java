package app.contacts.transfer;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

import org.springframework.stereotype.Component;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.card.Card;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Contacts;
import app.contacts.contact.StoredCard;

/** What an import reads from a book and writes to it. */
@Component
class ImportStore {

	private final Contacts contacts;

	private final ContactRecords records;

	private final AclWriter acls;

	private final Permissions permissions;

	ImportStore(Contacts contacts, ContactRecords records, AclWriter acls, Permissions permissions) {
		this.contacts = contacts;
		this.records = records;
		this.acls = acls;
		this.permissions = permissions;
	}

	/** Hands over the readable contacts with these UIDs, oldest first. */
	void forEachWithUid(BookId book, Set<String> uids, BiConsumer<ContactRow, Card> consumer) {
		List<ContactRow> rows = this.contacts.withUids(book, uids, Sids.ofCaller());
		this.permissions.prepare(rows);
		this.contacts.forEachCard(rows.stream().filter((row) -> this.permissions.allow(row.id(), Right.READ)).toList(),
				(row, text) -> consumer.accept(row, Card.parse(text)));
	}

	boolean mayWrite(ContactRow row) {
		return this.permissions.allow(row.id(), Right.WRITE);
	}

	List<ContactId> create(BookId book, List<StoredCard> cards) {
		if (cards.isEmpty()) {
			return List.of();
		}
		List<ContactId> ids = this.acls.createContactsUnseen(book, cards.size());
		this.records.insert(book, ids, cards);
		return ids;
	}

	/**
	 * Under the book's lock. Keeps the current card as history. Tells whether the content
	 * changed.
	 */
	boolean update(ContactRow row, UnaryOperator<Card> edit) {
		this.permissions.require(row.id(), Right.WRITE);
		Card current = this.contacts.card(row.id());
		Card next = edit.apply(current);
		return !next.fingerprint().equals(current.fingerprint())
				&& this.records.replace(row, current, StoredCard.of(next, current), null);
	}

}
