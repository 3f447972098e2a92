package app.contacts.duplicate;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactRow;
import app.contacts.search.SearchKeys;

/** Finds readable contacts that share an email address, a phone number or a name. */
@Repository
class Matches {

	private static final String READABLE = " FROM contact_term t JOIN contact c ON c.id = t.contact_id WHERE c.state + 0 = 0 AND "
			+ AclSql.allows("c.id", Right.READ);

	/** Bounds the memory. At most half can be repeats, which H2's arrays still hold. */
	private static final int MAX_KEYS = 120_000;

	private final JdbcClient jdbc;

	private final ContactLists lists;

	Matches(JdbcClient jdbc, ContactLists lists) {
		this.jdbc = jdbc;
		this.lists = lists;
	}

	/**
	 * Hidden contacts are dropped before counting, so they make nothing look like a
	 * duplicate.
	 */
	List<String> sharedKeys(Sids sids, String after, int limit) {
		// Someone who reads little would otherwise wait for everybody else's duplicates.
		Optional<String[]> repeated = this.lists.inReach(sids).flatMap(this::repeatedKeys);
		String keys = repeated.isPresent() ? "k.term = ANY(:repeated) AND k.term || '' > :after"
				: "k.term > :after AND k.term < '>'";
		// CASE fixes the order: access is decided only for the few keys that occur twice.
		return this.jdbc.sql("""
				SELECT k.term FROM contact_term k WHERE %s GROUP BY k.term
				HAVING CASE WHEN COUNT(*) > 1 THEN (SELECT COUNT(*) %s AND t.term = k.term) > 1 ELSE FALSE END
				ORDER BY k.term LIMIT :limit""".formatted(keys, READABLE))
			.param("repeated", repeated.orElse(null))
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

	/** The keys that two of these contacts have. Empty if they have too many keys. */
	private Optional<String[]> repeatedKeys(List<Long> ids) {
		try (Stream<String> rows = this.jdbc.sql("SELECT match_keys FROM contact WHERE id = ANY(:ids)")
			.param("ids", ids.toArray(Long[]::new))
			.withFetchSize(500)
			.query((row, number) -> row.getString(1))
			.stream()) {
			List<String> keys = rows.flatMap((joined) -> SearchKeys.split(joined).stream())
				.limit(MAX_KEYS + 1)
				.toList();
			Set<String> seen = new HashSet<>();
			return (keys.size() > MAX_KEYS) ? Optional.empty()
					: Optional.of(keys.stream().filter((key) -> !seen.add(key)).distinct().toArray(String[]::new));
		}
	}

}
