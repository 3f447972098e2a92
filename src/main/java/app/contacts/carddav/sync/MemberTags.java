package app.contacts.carddav.sync;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tags of a ledger's contacts, as devices were told them. */
@Repository
class MemberTags {

	private static final String TOLD = """
			SELECT t.contact_id, t.tag_key, t.name FROM %s
			LEFT JOIN dav_member_tag t ON t.collection_id = :collection + 0 * listed.id AND t.contact_id = listed.id
			WHERE COALESCE(t.name, '') <> ''""".formatted(CollectionSql.LISTED);

	/** Only of the version that the user was found to read. A later one is due anyway. */
	private static final String ACTUAL = """
			SELECT t.contact_id, t.tag_key, t.name FROM %s
			LEFT JOIN contact c ON c.id = listed.id LEFT JOIN contact_tag t ON t.contact_id = listed.id
			WHERE COALESCE(m.version = c.version AND t.contact_id > 0, FALSE)"""
		.formatted(CollectionSql.LISTED_MEMBERS);

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	MemberTags(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/** Returns the keys of the tags that these had. */
	Set<String> forget(SyncState state, List<Long> contacts) {
		return change(state, select(TOLD, state, contacts), Set.of());
	}

	/** Returns the keys of the tags that differed. */
	Set<String> refresh(SyncState state, List<Long> contacts) {
		Set<Row> actual = select(ACTUAL, state, contacts);
		// Every contact has the empty tag, so this finds those without any other too.
		Set<Long> current = actual.stream().map(Row::contact).collect(Collectors.toSet());
		return change(state, select(TOLD, state, List.copyOf(current)),
				actual.stream().filter((row) -> !row.key().isEmpty()).collect(Collectors.toSet()));
	}

	/** How many members have the tag, by its spelling. */
	SortedMap<String, Integer> spellings(SyncState state, String key) {
		SortedMap<String, Integer> counts = new TreeMap<>();
		this.jdbc.sql("SELECT name, COUNT(*) FROM dav_member_tag WHERE tag_key = ? AND collection_id = ? GROUP BY name")
			.params(key, state.id())
			.query((RowCallbackHandler) (row) -> counts.put(row.getString(1), row.getInt(2)));
		return counts;
	}

	private Set<Row> select(String sql, SyncState state, List<Long> contacts) {
		return this.jdbc.sql(sql)
			.param("collection", state.id())
			.param("ids", contacts.toArray(Long[]::new))
			.query((row, number) -> new Row(row.getLong(1), row.getString(2), row.getString(3)))
			.set();
	}

	private Set<String> change(SyncState state, Set<Row> told, Set<Row> actual) {
		List<Row> gone = told.stream().filter((row) -> !actual.contains(row)).toList();
		List<Row> added = actual.stream().filter((row) -> !told.contains(row)).toList();
		this.batches.batchUpdate(
				"DELETE FROM dav_member_tag WHERE collection_id = ? AND contact_id = ? AND tag_key || '' = ?",
				gone.stream().map((row) -> new Object[] { state.id(), row.contact(), row.key() }).toList());
		this.batches.batchUpdate(
				"INSERT INTO dav_member_tag (collection_id, contact_id, tag_key, name) VALUES (?, ?, ?, ?)",
				added.stream()
					.map((row) -> new Object[] { state.id(), row.contact(), row.key(), row.name() })
					.toList());
		return Stream.concat(gone.stream(), added.stream()).map(Row::key).collect(Collectors.toSet());
	}

	private record Row(long contact, String key, String name) {
	}

}
