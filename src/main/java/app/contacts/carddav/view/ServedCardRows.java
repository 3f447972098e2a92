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

/**
 * Reads members and removals. "+ 0" rules out an index that would scan, and "step > 0"
 * lets PostgreSQL use the index of steps.
 */
@Repository
public class ServedCardRows {

	private static final String COLUMNS = "SELECT c.id, m.name, m.uid, m.aliased, m.step, c.version, c.updated_at, ";

	/** In the same statement as the version, so that an ETag fits its card. */
	private static final String CARD = "(SELECT t.vcard FROM contact_card t WHERE t.contact_id = c.id)";

	private static final String SLOTS = "SELECT m.contact_id, m.card_size FROM ";

	private final JdbcClient jdbc;

	private final Attachments attachments;

	ServedCardRows(JdbcClient jdbc, Attachments attachments) {
		this.jdbc = jdbc;
		this.attachments = attachments;
	}

	/** Finds no group. */
	public Optional<ServedCard> named(SyncState state, String name) {
		return this.jdbc.sql(COLUMNS + CARD
				+ " FROM dav_member m LEFT JOIN contact c ON c.id = m.contact_id WHERE m.name = ? AND m.collection_id + 0 = ? AND c.state + 0 = 0")
			.params(name, state.id())
			.query(this::map)
			.optional();
	}

	public Optional<String> nameWithUid(SyncState state, String uid) {
		return this.jdbc.sql("SELECT name FROM dav_member WHERE uid = ? AND collection_id + 0 = ?")
			.params(StoredCard.uidKey(uid), state.id())
			.query(String.class)
			.optional();
	}

	/** The earliest version from which the contact differs in nothing but its tags. */
	public int retaggedSince(ContactId id) {
		return this.jdbc.sql(
				"SELECT COALESCE(MAX(version), 0) + 1 FROM contact_version WHERE contact_id = ? AND changed_fields <> 'tags'")
			.param(id.value())
			.query(Integer.class)
			.single();
	}

	List<CardRef> changed(SyncState state, long after, long upTo) {
		return slots("dav_member m WHERE m.collection_id = ? AND m.step > 0 AND m.step > ? AND m.step <= ?"
				+ shownMembers(state), List.of(state.id(), after, upTo));
	}

	/** Also the groups of a device that is sent none, since it may have uploaded them. */
	List<CardRef> allNamed(SyncState state, List<String> names) {
		return slots(CollectionSql.membersBy("name"), List.of(names.toArray(String[]::new), state.id()));
	}

	/** All whose {@link MatchText} can contain one of these folded texts. */
	List<CardRef> containing(SyncState state, List<String> texts) {
		return slots(
				"dav_member m LEFT JOIN contact c ON c.id = m.contact_id WHERE m.collection_id = ?"
						+ shownMembers(state) + " AND (COALESCE(c.match_text, '') = ''"
						+ " OR POSITION(? IN c.match_text) > 0".repeat(texts.size()) + ")",
				Stream.<Object>concat(Stream.of(state.id()), texts.stream()).toList());
	}

	/** The contacts that are still in this collection. The caller checks access. */
	List<ServedCard> load(SyncState state, List<CardRef> slots, boolean withCards) {
		return this.jdbc
			.sql(COLUMNS + (withCards ? CARD : "''") + " FROM " + CollectionSql.LISTED_MEMBERS
					+ " LEFT JOIN contact c ON c.id = listed.id WHERE COALESCE(m.step > 0 AND c.state = 0 AND "
					+ CollectionSql.inBook(state.collection()) + ", FALSE)")
			.param("book", state.collection().value())
			.param("collection", state.id())
			.param("ids", slots.stream().map(CardRef::contact).toArray(Long[]::new))
			.query(this::map)
			.list();
	}

	List<Removal> removed(SyncState state, long after, long upTo, int limit) {
		return this.jdbc.sql("""
				SELECT step, name FROM dav_removal WHERE collection_id = ? AND step > ? AND step <= ?%s
				ORDER BY collection_id, step LIMIT ?""".formatted(shownRemovals(state)))
			.params(state.id(), after, upTo, limit)
			.query((row, number) -> new Removal(row.getLong(1), row.getString(2)))
			.list();
	}

	/** The step of the first change that does not fit into so many. */
	Optional<Long> firstBeyond(SyncState state, SyncToken since, int limit) {
		return this.jdbc
			.sql("""
					SELECT step FROM dav_member WHERE collection_id = :id AND step > 0 AND step > :changes AND step <= :last%s
					UNION ALL
					SELECT step FROM dav_removal WHERE collection_id = :id AND step > :removals AND step <= :last%s
					ORDER BY 1 LIMIT 1 OFFSET :limit"""
				.formatted(shownMembers(state), shownRemovals(state)))
			.params(Map.of("id", state.id(), "changes", since.changesAfter(), "removals", since.removalsAfter(), "last",
					state.step(), "limit", limit))
			.query(Long.class)
			.optional();
	}

	private static String shownMembers(SyncState state) {
		return state.groups() ? "" : " AND contact_id + 0 > 0";
	}

	private static String shownRemovals(SyncState state) {
		return state.groups() ? "" : " AND NOT was_group";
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
				Timestamps.read(row, "updated_at").toInstant(), this.attachments.attach(id, row.getString(8)),
				row.getInt(6));
	}

}
