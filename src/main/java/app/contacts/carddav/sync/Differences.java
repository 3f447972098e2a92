package app.contacts.carddav.sync;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.book.Books;
import app.contacts.support.Secrets;

/** Compares a ledger with what the caller can read now. */
@Repository
public class Differences {

	private final JdbcClient jdbc;

	private final Books books;

	Differences(JdbcClient jdbc, Books books) {
		this.jdbc = jdbc;
		this.books = books;
	}

	/**
	 * Changes whenever the collection can have changed, at a cost that does not depend on
	 * the number of cards. A single contact can be shared from any book.
	 */
	String fingerprint(@Nullable BookId book) {
		if (book != null) {
			return fingerprintAt(revision(book));
		}
		return digest(this.jdbc
			.sql("SELECT b.id, o.revision FROM book b LEFT JOIN acl_object_identity o ON o.id = b.id ORDER BY b.id")
			.query((row, number) -> row.getLong(1) + ":" + row.getLong(2))
			.list());
	}

	long revision(BookId book) {
		return this.books.get(book).revision();
	}

	String fingerprintAt(long revision) {
		return digest(List.of(Long.toString(revision)));
	}

	/** Members that must go. One whose UID has changed goes, and comes back as new. */
	List<Long> gone(SyncState state) {
		return ids(state, """
				SELECT m.contact_id FROM dav_member m LEFT JOIN contact c ON c.id = m.contact_id
				WHERE m.collection_id = :collection
				  AND CASE WHEN (m.aliased OR m.uid = c.uid) AND %s THEN FALSE ELSE TRUE END"""
			.formatted(CollectionSql.contains(state.book())));
	}

	/** Readable contacts that are new, or at another version than was told. */
	List<Long> due(SyncState state) {
		String from = (state.book() != null) ? "contact c" + CollectionSql.TOLD + " WHERE c.book_id = :book AND"
				: CollectionSql.GRANTED + CollectionSql.TOLD + " WHERE";
		return ids(state, "SELECT c.id FROM " + from + " CASE WHEN m.version = c.version THEN FALSE ELSE "
				+ CollectionSql.contains(state.book()) + " END");
	}

	List<Due> describe(SyncState state, List<Long> ids) {
		return this.jdbc
			.sql("SELECT c.id, c.uid, c.version, c.card_size, m.name FROM contact c" + CollectionSql.TOLD
					+ " WHERE c.id = ANY(:ids) ORDER BY c.id")
			.param("collection", state.id())
			.param("ids", ids.toArray(Long[]::new))
			.query((row, number) -> new Due(new ContactId(row.getLong(1)), row.getString(2), row.getInt(3),
					row.getInt(4), row.getString(5) != null))
			.list();
	}

	/** Whether a contact's own list gives the caller this right somewhere in here. */
	public boolean anyGrants(@Nullable BookId book, Right right) {
		return this.jdbc
			.sql("SELECT c.id FROM " + CollectionSql.GRANTED + " WHERE " + CollectionSql.contains(book) + " AND "
					+ AclSql.allows("c.id", right) + " LIMIT 1")
			.params(CollectionSql.params(book))
			.query(Long.class)
			.optional()
			.isPresent();
	}

	private List<Long> ids(SyncState state, String sql) {
		return this.jdbc.sql(sql)
			.params(CollectionSql.params(state.book()))
			.param("collection", state.id())
			.query((row, number) -> row.getLong(1))
			.list()
			.stream()
			.sorted()
			.toList();
	}

	private static String digest(List<String> revisions) {
		return Secrets.sha256(revisions + " " + Sids.ofCaller().ids().stream().sorted().toList());
	}

	/** A contact that devices must hear of; {@code known} if it is a member already. */
	public record Due(ContactId id, String uid, int version, int size, boolean known) implements Guarded {
	}

}
