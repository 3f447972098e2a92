package app.contacts.carddav.sync;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

import app.contacts.support.Batches;
import app.contacts.support.Timestamps;

/** The groups of a ledger, who is in them, and who is yet to arrive. */
@Repository
public class GroupRows {

	private static final String SELECT = """
			SELECT m.contact_id, g.tag_key, g.title, m.name, m.uid, m.version, m.step, g.updated_at FROM dav_group g
			LEFT JOIN dav_member m ON m.collection_id = g.collection_id AND m.contact_id = 0 - g.id\s""";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	GroupRows(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	public Optional<TagGroup> find(SyncState state, long member) {
		return one("WHERE g.id = ? AND g.collection_id + 0 = ?", -member, state);
	}

	public Optional<TagGroup> withKey(SyncState state, String key) {
		return one("WHERE g.tag_key = ? AND g.collection_id = ?", key, state);
	}

	/** The served UID of each contact that has the tag. */
	public SortedMap<Long, String> members(SyncState state, String key) {
		SortedMap<Long, String> members = new TreeMap<>();
		this.jdbc
			.sql("""
					SELECT t.contact_id,
					       (SELECT m.uid FROM dav_member m WHERE m.collection_id = t.collection_id AND m.contact_id = t.contact_id)
					FROM dav_member_tag t WHERE t.tag_key = ? AND t.collection_id = ?""")
			.params(key, state.id())
			.query((RowCallbackHandler) (row) -> members.put(row.getLong(1), row.getString(2)));
		return members;
	}

	/** The contacts that are served under these UIDs. */
	public Map<String, Long> contactsByUid(SyncState state, List<String> uids) {
		Map<String, Long> contacts = new HashMap<>();
		for (List<String> some : Batches.of(uids, Ledger.BATCH)) {
			this.jdbc
				.sql("SELECT m.uid, m.contact_id FROM " + CollectionSql.membersBy("uid")
						+ " AND COALESCE(m.contact_id, 0) > 0")
				.param(some.toArray(String[]::new))
				.param(state.id())
				.query((RowCallbackHandler) (row) -> contacts.put(row.getString(1), row.getLong(2)));
		}
		return contacts;
	}

	public void await(long group, Set<String> uids) {
		this.jdbc.sql("DELETE FROM dav_awaited_member WHERE group_id = ?").param(-group).update();
		this.batches.batchUpdate("INSERT INTO dav_awaited_member (uid, group_id) VALUES (?, ?)",
				uids.stream().map((uid) -> new Object[] { uid, -group }).toList());
	}

	/** The titles of the groups that waited for this UID, and now no longer do. */
	public List<String> takeAwaiting(SyncState state, String uid) {
		Map<Long, String> groups = new TreeMap<>();
		this.jdbc.sql(
				"SELECT g.id, g.title FROM dav_awaited_member a LEFT JOIN dav_group g ON g.id = a.group_id WHERE a.uid = ? AND g.collection_id + 0 = ?")
			.params(uid, state.id())
			.query((RowCallbackHandler) (row) -> groups.put(row.getLong(1), row.getString(2)));
		groups.keySet()
			.forEach((group) -> this.jdbc.sql("DELETE FROM dav_awaited_member WHERE uid = ? AND group_id = ?")
				.params(uid, group)
				.update());
		return List.copyOf(groups.values());
	}

	/** Returns the number that the group has as a member. */
	long insert(SyncState state, String key, String title) {
		KeyHolder id = new GeneratedKeyHolder();
		this.jdbc.sql("INSERT INTO dav_group (collection_id, tag_key, title, updated_at) VALUES (?, ?, ?, ?)")
			.params(state.id(), key, title, Timestamps.now())
			.update(id, "id");
		return -Objects.requireNonNull(id.getKey()).longValue();
	}

	void update(long group, String key, String title) {
		this.jdbc.sql("UPDATE dav_group SET tag_key = ?, title = ?, updated_at = ? WHERE id = ?")
			.params(key, title, Timestamps.now(), -group)
			.update();
	}

	private Optional<TagGroup> one(String condition, Object value, SyncState state) {
		return this.jdbc.sql(SELECT + condition)
			.params(value, state.id())
			.query((row, number) -> new TagGroup(row.getLong(1), row.getString(2), row.getString(3), row.getString(4),
					row.getString(5), row.getInt(6), row.getLong(7), Timestamps.read(row, "updated_at").toInstant()))
			.optional();
	}

}
