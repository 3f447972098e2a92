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
import app.contacts.support.Batches;

/** Finds readable contacts that share an email address, a phone number or a name. */
@Repository
class Matches {

	private static final String READABLE = " FROM contact_term t JOIN contact c ON c.id = t.contact_id WHERE c.state + 0 = 0 AND "
			+ AclSql.allows("c.id", Right.READ);

	/** How many are held in memory at most. */
	private static final int MAX_KEYS = 120_000;

	private static final int KEYS_PER_LOOK = 100;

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
		String from = SearchKeys.MATCH_MARK + after;
		// Someone who reads little would otherwise wait for everybody else's duplicates.
		return this.lists.inReach(sids)
			.flatMap((ids) -> repeatedKeys(ids, from))
			.map((keys) -> sharedAmong(keys, sids, limit))
			.orElseGet(() -> shared("k.term > :keys AND k.term < '>'", from, sids, limit));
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

	/** Asks about the next batch only while the page is not full. */
	private List<String> sharedAmong(List<String> keys, Sids sids, int limit) {
		return Batches.of(keys, KEYS_PER_LOOK)
			.stream()
			.map((some) -> shared("k.term = ANY(:keys)", some.toArray(String[]::new), sids, some.size()))
			.flatMap((found) -> found.stream().sorted())
			.limit(limit)
			.toList();
	}

	/** CASE fixes the order: access is decided only for the few keys that occur twice. */
	private List<String> shared(String condition, Object keys, Sids sids, int limit) {
		return this.jdbc.sql("""
				SELECT k.term FROM contact_term k WHERE %s GROUP BY k.term
				HAVING CASE WHEN COUNT(*) > 1 THEN (SELECT COUNT(*) %s AND t.term = k.term) > 1 ELSE FALSE END
				ORDER BY k.term LIMIT :limit""".formatted(condition, READABLE))
			.param("keys", keys)
			.param("sids", sids.ids())
			.param("limit", limit)
			.query(String.class)
			.list();
	}

	/** The keys that two of these contacts have, sorted. Empty if there are too many. */
	private Optional<List<String>> repeatedKeys(Long[] ids, String after) {
		try (Stream<String> rows = this.jdbc
			.sql("SELECT c.match_keys FROM " + ContactRow.BY_IDS + " WHERE c.state + 0 = 0")
			.param("ids", ids)
			.withFetchSize(500)
			.query((row, number) -> row.getString(1))
			.stream()) {
			List<String> keys = rows.flatMap((joined) -> SearchKeys.split(joined).stream())
				.limit(MAX_KEYS + 1)
				.toList();
			Set<String> seen = new HashSet<>();
			return (keys.size() > MAX_KEYS) ? Optional.empty()
					: Optional.of(keys.stream()
						.filter((key) -> key.compareTo(after) > 0 && !seen.add(key))
						.distinct()
						.sorted()
						.toList());
		}
	}

}
