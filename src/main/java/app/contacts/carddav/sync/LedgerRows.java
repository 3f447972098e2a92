package app.contacts.carddav.sync;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.support.Timestamps;

/** Writes members and removals. A name is in one of the two tables, never in both. */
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
	public void add(LedgerUpdate step, List<Differences.Due> contacts, UnaryOperator<String> naming) {
		if (contacts.isEmpty()) {
			return;
		}
		Set<String> uids = taken(step, "uid", contacts.stream().map(Differences.Due::uid));
		Set<String> names = taken(step, "name", contacts.stream().map((contact) -> naming.apply(contact.uid())));
		List<Object[]> rows = new ArrayList<>();
		for (Differences.Due contact : contacts) {
			boolean aliased = !uids.add(contact.uid());
			String uid = aliased ? UUID.randomUUID().toString() : contact.uid();
			String wanted = naming.apply(uid);
			String name = names.add(wanted) ? wanted : UUID.randomUUID() + ".vcf";
			rows.add(new Object[] { name, step.collection(), contact.id().value(), uid, aliased, contact.version(),
					contact.size(), step.next() });
		}
		this.jdbc.sql("DELETE FROM dav_removal WHERE name = ANY(?) AND collection_id + 0 = ?")
			.param(rows.stream().map((row) -> (String) row[0]).toArray(String[]::new))
			.param(step.collection())
			.update();
		this.batches.batchUpdate("""
				INSERT INTO dav_member (name, collection_id, contact_id, uid, aliased, version, card_size, step)
				VALUES (?, ?, ?, ?, ?, ?, ?, ?)""", rows);
	}

	public void update(LedgerUpdate step, List<Differences.Due> contacts) {
		this.batches.batchUpdate("UPDATE dav_member SET version = ?, card_size = ?, step = ?" + ONE,
				contacts.stream()
					.map((contact) -> new Object[] { contact.version(), contact.size(), step.next(), step.collection(),
							contact.id().value() })
					.toList());
	}

	void tellAgain(LedgerUpdate step, List<Long> contacts) {
		this.batches.batchUpdate("UPDATE dav_member SET step = ?" + ONE,
				contacts.stream().map((id) -> new Object[] { step.next(), step.collection(), id }).toList());
	}

	public void remove(LedgerUpdate step, List<Long> contacts) {
		OffsetDateTime now = Timestamps.now();
		this.batches.batchUpdate("""
				INSERT INTO dav_removal (collection_id, name, step, removed_at)
				SELECT collection_id, name, ?, ? FROM dav_member""" + ONE,
				contacts.stream().map((id) -> new Object[] { step.next(), now, step.collection(), id }).toList());
		this.batches.batchUpdate("DELETE FROM dav_member" + ONE,
				contacts.stream().map((id) -> new Object[] { step.collection(), id }).toList());
	}

	private Set<String> taken(LedgerUpdate step, String column, Stream<String> values) {
		return new HashSet<>(this.jdbc
			.sql("SELECT %1$s FROM dav_member WHERE %1$s = ANY(?) AND collection_id + 0 = ?".formatted(column))
			.param(values.toArray(String[]::new))
			.param(step.collection())
			.query((row, number) -> row.getString(1))
			.list());
	}

}
