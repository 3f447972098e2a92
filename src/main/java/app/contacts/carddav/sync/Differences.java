package app.contacts.carddav.sync;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.book.Book;
import app.contacts.book.Books;

/** Compares the contacts in a ledger with what the caller can read now. */
@Repository
public class Differences {

	private final JdbcClient jdbc;

	private final Books books;

	Differences(JdbcClient jdbc, Books books) {
		this.jdbc = jdbc;
		this.books = books;
	}

	/** Members that must go. One whose UID has changed goes, and comes back as new. */
	List<Long> gone(SyncState state) {
		return sorted(
				query(state, gone(state, "dav_member m", "m.collection_id = :collection AND m.contact_id + 0 > 0")));
	}

	List<Long> goneAmong(SyncState state, List<Long> contacts) {
		return sorted(query(state, gone(state, CollectionSql.LISTED_MEMBERS, "COALESCE(m.step, 0) > 0")).param("ids",
				contacts.toArray(Long[]::new)));
	}

	/** Contacts that may belong here and are new, or at another version than was told. */
	List<Long> candidates(SyncState state) {
		String untold = CollectionSql.TOLD
				+ " WHERE CASE WHEN m.version = c.version THEN FALSE ELSE c.state + 0 = 0 END";
		Set<Long> ids = new TreeSet<>();
		for (BookId book : booksOf(state.collection())) {
			ids.addAll(sorted(query(state, "SELECT c.id FROM contact c" + untold + " AND c.book_id = :book")
				.param("book", book.value())));
		}
		if (state.book() == null) {
			ids.addAll(sorted(query(state, "SELECT c.id FROM " + CollectionSql.GRANTED + untold)));
		}
		return List.copyOf(ids);
	}

	/** Those that devices must hear of, if the caller can read them. */
	List<Due> dueAmong(SyncState state, List<Long> contacts) {
		return query(state,
				"SELECT c.id, c.uid, c.version, c.card_size, m.name FROM " + CollectionSql.LISTED
						+ " LEFT JOIN contact c ON c.id = listed.id" + CollectionSql.TOLD
						+ " WHERE CASE WHEN m.version = c.version THEN FALSE ELSE "
						+ CollectionSql.containsIfReadable(state.collection()) + " END ORDER BY 1")
			.param("ids", contacts.toArray(Long[]::new))
			.query((row, number) -> new Due(new ContactId(row.getLong(1)), row.getString(2), row.getInt(3),
					row.getInt(4), row.getString(5) != null))
			.list();
	}

	/** Whether a contact's own list gives the caller this right somewhere in here. */
	public boolean anyGrants(CollectionId collection, Right right) {
		return this.jdbc
			.sql("SELECT c.id FROM " + CollectionSql.GRANTED + " WHERE " + CollectionSql.contains(collection) + " AND "
					+ AclSql.allows("c.id", right) + " LIMIT 1")
			.params(CollectionSql.params(collection))
			.query(Long.class)
			.optional()
			.isPresent();
	}

	private List<BookId> booksOf(CollectionId collection) {
		return collection.equals(CollectionId.ALL)
				? this.books.allowing(Account.current(), Right.READ, 0, Integer.MAX_VALUE)
					.stream()
					.map(Book::id)
					.toList()
				: Stream.ofNullable(collection.book()).toList();
	}

	private static String gone(SyncState state, String members, String condition) {
		return """
				SELECT m.contact_id FROM %s LEFT JOIN contact c ON c.id = m.contact_id
				WHERE %s AND CASE WHEN (m.aliased OR m.uid = c.uid) AND %s THEN FALSE ELSE TRUE END"""
			.formatted(members, condition, CollectionSql.contains(state.collection()));
	}

	private JdbcClient.StatementSpec query(SyncState state, String sql) {
		return this.jdbc.sql(sql).params(CollectionSql.params(state.collection())).param("collection", state.id());
	}

	private static List<Long> sorted(JdbcClient.StatementSpec ids) {
		return ids.query((row, number) -> row.getLong(1)).list().stream().sorted().toList();
	}

	/** A contact that devices must hear of; {@code known} if it is a member already. */
	public record Due(ContactId id, String uid, int version, int size, boolean known) implements Guarded {
	}

}
