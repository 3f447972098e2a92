package app.contacts.transfer.match;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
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
import app.contacts.support.Batches;

/** What an import reads from a book and writes to it. */
@Repository
public class ImportStore {

	/** A name or an email that more contacts of a book have than this tells nothing. */
	private static final int MOST_MATCHES = 2_000;

	private final JdbcClient jdbc;

	private final Contacts contacts;

	private final ContactRecords records;

	private final AclWriter acls;

	private final Permissions permissions;

	ImportStore(JdbcClient jdbc, Contacts contacts, ContactRecords records, AclWriter acls, Permissions permissions) {
		this.jdbc = jdbc;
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

	/**
	 * Hands over the contacts with one of these match keys that the caller may read and
	 * edit, without their photos. Keys that prove too common are added to that set.
	 */
	void forEachWithKey(BookId book, List<String> keys, Set<String> tooCommon, BiConsumer<ContactRow, Card> consumer) {
		// Outer joins fix the order, and CASE spares the keys that nobody has.
		List<ContactRow> rows = keys.isEmpty() ? List.of() : this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + " FROM UNNEST(CAST(:keys AS VARCHAR ARRAY)) wanted (term)"
					+ " LEFT JOIN contact_term t ON t.term = wanted.term LEFT JOIN contact c ON c.id = t.contact_id"
					+ " WHERE CASE WHEN c.book_id = :book AND c.state = 0 THEN " + AclSql.allows("c.id", Right.READ)
					+ " ELSE FALSE END LIMIT :limit")
			.param("keys", keys.toArray(String[]::new))
			.param("book", book.value())
			.param("sids", Sids.ofCaller().ids())
			.param("limit", MOST_MATCHES + 1)
			.query(ContactRow::map)
			.list();
		if (rows.size() <= MOST_MATCHES) {
			this.permissions.prepare(rows);
			this.contacts.forEachCardWithoutFiles(rows.stream()
				.distinct()
				.filter((row) -> this.permissions.allow(row.id(), Right.READ) && mayWrite(row))
				.toList(), (row, text) -> consumer.accept(row, Card.parse(text)));
		}
		else if (keys.size() == 1) {
			tooCommon.addAll(keys);
		}
		else {
			Batches.of(keys, (keys.size() + 1) / 2).forEach((half) -> forEachWithKey(book, half, tooCommon, consumer));
		}
	}

	boolean hasReadable(BookId book) {
		return this.jdbc
			.sql("SELECT c.id FROM contact c WHERE c.book_id = :book AND c.state = 0 AND "
					+ AclSql.allows("c.id", Right.READ) + " LIMIT 1")
			.param("book", book.value())
			.param("sids", Sids.ofCaller().ids())
			.query(Long.class)
			.optional()
			.isPresent();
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
