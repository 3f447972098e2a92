package app.contacts.history;

import java.time.OffsetDateTime;
import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactRow;

/** Reads what is in the trash. */
@Repository
class Trash {

	/** A contact that was deleted before its book waits until the book is back. */
	private static final String SELECT = "SELECT " + ContactRow.COLUMNS
			+ " FROM contact c WHERE c.state = 1 AND (SELECT b.deleted_at FROM book b WHERE b.id = c.book_id) IS NULL AND ";

	private final JdbcClient jdbc;

	Trash(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	List<ContactRow> restorableBy(Sids sids, int offset, int limit) {
		return this.jdbc
			.sql(SELECT + AclSql.allows("c.id", Right.DELETE)
					+ " ORDER BY c.deleted_at DESC, c.id LIMIT :limit OFFSET :offset")
			.param("sids", sids.ids())
			.param("limit", limit)
			.param("offset", offset)
			.query(ContactRow::map)
			.list();
	}

	boolean holds(ContactId id) {
		return this.jdbc.sql(SELECT + "c.id = ?").param(id.value()).query(ContactRow::map).optional().isPresent();
	}

	List<BookId> booksWithContactsDeletedBefore(OffsetDateTime time) {
		return this.jdbc.sql("SELECT DISTINCT book_id FROM contact WHERE state = 1 AND deleted_at < ?")
			.param(time)
			.query((row, number) -> new BookId(row.getLong(1)))
			.list();
	}

	List<ContactId> deletedBefore(BookId book, OffsetDateTime time, int limit) {
		return this.jdbc.sql("SELECT id FROM contact WHERE book_id = ? AND state = 1 AND deleted_at < ? LIMIT ?")
			.params(book.value(), time, limit)
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	List<ContactId> anyIn(BookId book, int limit) {
		return this.jdbc.sql("SELECT id FROM contact WHERE book_id = ? LIMIT ?")
			.params(book.value(), limit)
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

}
