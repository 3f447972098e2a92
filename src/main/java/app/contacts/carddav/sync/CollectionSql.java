package app.contacts.carddav.sync;

import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.access.Sids;

/** Which contacts belong in the caller's collection, as SQL over {@code contact c}. */
public final class CollectionSql {

	/** Contacts whose own list names the caller. Only these can be "shared with me". */
	static final String GRANTED = "(SELECT DISTINCT id FROM (" + AclSql.granted(ContactId.CLASS_ID)
			+ ") reach) granted LEFT JOIN contact c ON c.id = granted.id";

	/**
	 * Joins each contact's member row. "0 * c.id" makes PostgreSQL look each one up: it
	 * takes a new collection for empty, and would read all of it for every contact.
	 */
	public static final String TOLD = " LEFT JOIN dav_member m ON m.collection_id = :collection + 0 * c.id AND m.contact_id = c.id";

	private CollectionSql() {
	}

	/** "+ 0" keeps H2 from preferring the index of names to the primary key. */
	public static String contains(@Nullable BookId book) {
		return "c.state + 0 = 0 AND "
				+ ((book != null) ? "c.book_id + 0 = :book" : "NOT " + AclSql.allows("c.book_id", Right.READ)) + " AND "
				+ AclSql.allows("c.id", Right.READ);
	}

	public static Map<String, Object> params(@Nullable BookId book) {
		return Map.of("sids", Sids.ofCaller().ids(), "book", (book != null) ? book.value() : 0);
	}

}
