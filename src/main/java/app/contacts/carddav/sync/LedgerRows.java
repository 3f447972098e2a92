package app.contacts.carddav.sync;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.AppPassword;
import app.contacts.support.Timestamps;

/**
 * Writes members and removals. A name is in one of the two tables, never in both. A
 * member with a negative number is a group; see {@link GroupLedger}.
 */
@Repository
public class LedgerRows {

	private static final String ONE = " WHERE collection_id = ? AND contact_id = ?";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	LedgerRows(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/**
	 * Adds the contacts. The first to have a UID keeps it, and a later one gets a made-up
	 * one for as long as it stays.
	 * @param naming the file name wanted for a UID
	 */
	public void add(LedgerUpdate update, List<Differences.Due> contacts, UnaryOperator<String> naming) {
		if (contacts.isEmpty()) {
			return;
		}
		Set<String> uids = taken(update, "uid", contacts.stream().map(Differences.Due::uid));
		Set<String> names = taken(update, "name", contacts.stream().map((contact) -> naming.apply(contact.uid())));
		List<Object[]> rows = new ArrayList<>();
		for (Differences.Due contact : contacts) {
			update.noteChanged(contact.id());
			boolean aliased = !uids.add(contact.uid());
			String uid = aliased ? UUID.randomUUID().toString() : contact.uid();
			String wanted = naming.apply(uid);
			String name = names.add(wanted) ? wanted : UUID.randomUUID() + ".vcf";
			update.noteTaken(uid);
			update.noteTaken(name);
			rows.add(new Object[] { name, update.collection(), contact.id().value(), uid, aliased, contact.version(),
					contact.size(), update.next() });
		}
		if (update.mayHaveRemovals()) {
			this.batches.batchUpdate("DELETE FROM dav_removal WHERE name = ? AND collection_id + 0 = ?",
					rows.stream().map((row) -> new Object[] { row[0], update.collection() }).toList());
		}
		this.batches.batchUpdate("""
				INSERT INTO dav_member (name, collection_id, contact_id, uid, aliased, version, card_size, step)
				VALUES (?, ?, ?, ?, ?, ?, ?, ?)""", rows);
	}

	public void update(LedgerUpdate update, List<Differences.Due> contacts) {
		if (contacts.isEmpty()) {
			return;
		}
		contacts.forEach((contact) -> update.noteChanged(contact.id()));
		this.batches.batchUpdate("UPDATE dav_member SET version = ?, card_size = ?, step = ?" + ONE,
				contacts.stream()
					.map((contact) -> new Object[] { contact.version(), contact.size(), update.next(),
							update.collection(), contact.id().value() })
					.toList());
	}

	void tellAgain(LedgerUpdate update, List<Long> contacts) {
		this.batches.batchUpdate("UPDATE dav_member SET step = ?" + ONE,
				contacts.stream().map((id) -> new Object[] { update.next(), update.collection(), id }).toList());
	}

	void remove(LedgerUpdate update, List<Long> members) {
		remove(update, members, null);
	}

	/** After a DELETE from the caller's device. */
	public void removeDeleted(LedgerUpdate update, long member) {
		remove(update, List.of(member), AppPassword.idInUse().orElse(0L));
	}

	void tellRemovalAgain(LedgerUpdate update, String name) {
		this.jdbc.sql("UPDATE dav_removal SET step = ?, removed_at = ? WHERE name = ? AND collection_id + 0 = ?")
			.params(update.next(), Timestamps.now(), name, update.collection())
			.update();
	}

	/**
	 * Whether a card had this name and went, unless the caller's device deleted it.
	 * @param forGroup a group never takes a person's name, whose removal other devices
	 * still need
	 */
	public boolean isLost(SyncState state, String name, boolean forGroup) {
		return this.jdbc.sql("SELECT was_group, deleted_with FROM dav_removal WHERE name = ? AND collection_id + 0 = ?")
			.params(name, state.id())
			.query((row, number) -> (forGroup && !row.getBoolean(1))
					|| !AppPassword.idInUse().orElse(0L).equals(row.getObject(2, Long.class)))
			.optional()
			.orElse(false);
	}

	List<Long> contacts(SyncState state) {
		return members(state, "contact_id > 0");
	}

	List<Long> groups(SyncState state) {
		return members(state, "contact_id < 0");
	}

	private List<Long> members(SyncState state, String condition) {
		return this.jdbc.sql("SELECT contact_id FROM dav_member WHERE collection_id = ? AND " + condition)
			.param(state.id())
			.query((row, number) -> row.getLong(1))
			.list();
	}

	private void remove(LedgerUpdate update, List<Long> members, @Nullable Long deletedWith) {
		if (members.isEmpty()) {
			return;
		}
		update.noteRemoval();
		OffsetDateTime now = Timestamps.now();
		this.batches.batchUpdate("""
				INSERT INTO dav_removal (collection_id, name, was_group, step, removed_at, deleted_with)
				SELECT collection_id, name, contact_id < 0, ?, ?, CAST(? AS BIGINT) FROM dav_member""" + ONE,
				members.stream()
					.map((id) -> new Object[] { update.next(), now, deletedWith, update.collection(), id })
					.toList());
		this.batches.batchUpdate("DELETE FROM dav_member" + ONE,
				members.stream().map((id) -> new Object[] { update.collection(), id }).toList());
		for (long id : members) {
			if (id > 0) {
				update.left.add(id);
			}
			else {
				this.jdbc.sql("DELETE FROM dav_group WHERE id = ?").param(-id).update();
			}
		}
	}

	private Set<String> taken(LedgerUpdate update, String column, Stream<String> values) {
		String[] doubtful = values.filter(update::mayBeTaken).toArray(String[]::new);
		return (doubtful.length == 0) ? new HashSet<>()
				: new HashSet<>(this.jdbc.sql("SELECT m." + column + " FROM " + CollectionSql.membersBy(column))
					.param(doubtful)
					.param(update.collection())
					.query((row, number) -> row.getString(1))
					.list());
	}

}
