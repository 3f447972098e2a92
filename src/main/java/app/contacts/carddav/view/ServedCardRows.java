package app.contacts.carddav.view;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.attachment.Attachments;
import app.contacts.carddav.sync.CollectionSql;
import app.contacts.carddav.sync.Removal;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.SyncToken;
import app.contacts.contact.StoredCard;
import app.contacts.search.MatchText;
import app.contacts.support.Timestamps;

/** Reads members and removals. "+ 0" rules out an index that would scan. */
@Repository
public class ServedCardRows {

	private static final String COLUMNS = "SELECT c.id, m.name, m.uid, m.aliased, m.step, c.version, c.updated_at, ";

	/** In the same statement as the version, so that an ETag fits its card. */
	private static final String CARD = "(SELECT t.vcard FROM contact_card t WHERE t.contact_id = c.id)";

	private static final String SLOTS = "SELECT m.contact_id, m.card_size FROM dav_member m ";

	private final JdbcClient jdbc;

	private final Attachments attachments;

	ServedCardRows(JdbcClient jdbc, Attachments attachments) {
		this.jdbc = jdbc;
		this.attachments = attachments;
	}

	public Optional<ServedCard> named(SyncState state, String name) {
		return one(state, "name", name);
	}

	public Optional<ServedCard> withUid(SyncState state, String uid) {
		return one(state, "uid", StoredCard.uidKey(uid));
	}

	List<CardRef> changed(SyncState state, long after, long upTo) {
		return slots("WHERE m.collection_id = ? AND m.step > ? AND m.step <= ?", List.of(state.id(), after, upTo));
	}

	List<CardRef> allNamed(SyncState state, List<String> names) {
		return slots("WHERE m.name = ANY(?) AND m.collection_id + 0 = ?",
				List.of(names.toArray(String[]::new), state.id()));
	}

	/** All whose {@link MatchText} can contain one of these folded texts. */
	List<CardRef> containing(SyncState state, List<String> texts) {
		return slots(
				"LEFT JOIN contact c ON c.id = m.contact_id WHERE m.collection_id = ? AND (c.match_text = ''"
						+ " OR POSITION(? IN c.match_text) > 0".repeat(texts.size()) + ")",
				Stream.<Object>concat(Stream.of(state.id()), texts.stream()).toList());
	}

	/** Those that the caller can still read, and that are still in this collection. */
	List<ServedCard> load(SyncState state, List<CardRef> slots, boolean withCards) {
		return this.jdbc
			.sql(COLUMNS + (withCards ? CARD : "''") + " FROM contact c" + CollectionSql.TOLD
					+ " WHERE c.id = ANY(:ids) AND m.step + 0 > 0 AND " + CollectionSql.contains(state.book()))
			.params(CollectionSql.params(state.book()))
			.param("collection", state.id())
			.param("ids", slots.stream().map(CardRef::contact).toArray(Long[]::new))
			.query(this::map)
			.list();
	}

	List<Removal> removed(SyncState state, long after, long upTo, int limit) {
		return this.jdbc.sql("""
				SELECT step, name FROM dav_removal WHERE collection_id = ? AND step > ? AND step <= ?
				ORDER BY collection_id, step LIMIT ?""")
			.params(state.id(), after, upTo, limit)
			.query((row, number) -> new Removal(row.getLong(1), row.getString(2)))
			.list();
	}

	/** The step of the first change that does not fit into so many. */
	Optional<Long> firstBeyond(SyncState state, SyncToken since, int limit) {
		return this.jdbc.sql("""
				SELECT step FROM dav_member WHERE collection_id = :id AND step > :changes AND step <= :last
				UNION ALL
				SELECT step FROM dav_removal WHERE collection_id = :id AND step > :removals AND step <= :last
				ORDER BY 1 LIMIT 1 OFFSET :limit""")
			.params(Map.of("id", state.id(), "changes", since.changesAfter(), "removals", since.removalsAfter(), "last",
					state.step(), "limit", limit))
			.query(Long.class)
			.optional();
	}

	private Optional<ServedCard> one(SyncState state, String column, String value) {
		return this.jdbc
			.sql(COLUMNS + CARD + " FROM dav_member m LEFT JOIN contact c ON c.id = m.contact_id WHERE m." + column
					+ " = ? AND m.collection_id + 0 = ? AND c.state + 0 = 0")
			.params(value, state.id())
			.query(this::map)
			.optional();
	}

	private List<CardRef> slots(String rest, List<Object> params) {
		return this.jdbc.sql(SLOTS + rest)
			.params(params)
			.query((row, number) -> new CardRef(row.getLong(1), row.getInt(2)))
			.list();
	}

	private ServedCard map(ResultSet row, int number) throws SQLException {
		ContactId id = new ContactId(row.getLong(1));
		return new ServedCard(id, row.getString(2), row.getString(3), row.getBoolean(4), row.getLong(5), row.getInt(6),
				Timestamps.read(row, "updated_at").toInstant(), this.attachments.attach(id, row.getString(8)));
	}

}
