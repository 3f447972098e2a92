package app.contacts.carddav.sync;

import java.util.Map;

import app.contacts.access.AclSql;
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

	/**
	 * The ids in {@code :ids} as a table, which H2 follows where it would scan for a
	 * list. What is joined to it is tested inside COALESCE or CASE: else PostgreSQL may
	 * turn the join round, and read all of a table that it takes for small.
	 */
	public static final String LISTED = "UNNEST(CAST(:ids AS BIGINT ARRAY)) listed (id)";

	/** Joins the member row of each of {@link #LISTED}. */
	public static final String LISTED_MEMBERS = LISTED
			+ " LEFT JOIN dav_member m ON m.collection_id = :collection + 0 * listed.id AND m.contact_id = listed.id";

	private CollectionSql() {
	}

	/** "+ 0" keeps H2 from preferring the index of names to the primary key. */
	static String contains(CollectionId collection) {
		return containsIfReadable(collection) + " AND " + AclSql.allows("c.id", Right.READ);
	}

	static String containsIfReadable(CollectionId collection) {
		return "c.state + 0 = 0 AND " + (collection.equals(CollectionId.SHARED)
				? "NOT " + AclSql.allows("c.book_id", Right.READ) : inBook(collection));
	}

	/**
	 * The members that have one of some names or UIDs; its parameters are the array and
	 * the collection. With "= ANY", H2 would compare each row with the whole array.
	 */
	public static String membersBy(String column) {
		return "UNNEST(CAST(? AS VARCHAR ARRAY)) listed (text) LEFT JOIN dav_member m ON m." + column
				+ " = listed.text WHERE COALESCE(m.collection_id, 0) = ?";
	}

	/** Says nothing of access. */
	public static String inBook(CollectionId collection) {
		return (collection.book() != null) ? "c.book_id + 0 = :book" : "TRUE";
	}

	static Map<String, Object> params(CollectionId collection) {
		return Map.of("sids", Sids.ofCaller().ids(), "book", collection.value());
	}

}
