package app.contacts.duplicate;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactRow;
import app.contacts.search.SearchKeys;

/** Finds readable contacts that share an email address, a phone number or a name. */
@Repository
class Matches {

	private static final String READABLE = " FROM contact_term t JOIN contact c ON c.id = t.contact_id WHERE c.state + 0 = 0 AND "
			+ AclSql.allows("c.id", Right.READ);

	private final JdbcClient jdbc;

	Matches(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/**
	 * Hidden contacts are dropped before counting, so they make nothing look like a
	 * duplicate.
	 */
	List<String> sharedKeys(Sids sids, String after, int limit) {
		// CASE fixes the order: access is decided only for the few keys that occur twice.
		return this.jdbc.sql("""
				SELECT k.term FROM contact_term k WHERE k.term > :after AND k.term < '>' GROUP BY k.term
				HAVING CASE WHEN COUNT(*) > 1 THEN (SELECT COUNT(*) %s AND t.term = k.term) > 1 ELSE FALSE END
				ORDER BY k.term LIMIT :limit""".formatted(READABLE))
			.param("sids", sids.ids())
			.param("after", SearchKeys.MATCH_MARK + after)
			.param("limit", limit)
			.query(String.class)
			.list();
	}

	List<ContactRow> withKey(String key, Sids sids, int limit) {
		return this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + READABLE + " AND t.term = :key ORDER BY c.id LIMIT :limit")
			.param("sids", sids.ids())
			.param("key", key)
			.param("limit", limit)
			.query(ContactRow::map)
			.list();
	}

}
