package app.contacts.carddav.sync;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.database.RowLocks;
import app.contacts.support.Problem;
import app.contacts.support.Timestamps;

/** The table of collections, and the marks that their tokens carry. */
@Repository
public class SyncStates {

	private final JdbcClient jdbc;

	private final RowLocks locks;

	SyncStates(JdbcClient jdbc, RowLocks locks) {
		this.jdbc = jdbc;
		this.locks = locks;
	}

	public Optional<SyncState> find(long account, CollectionId collection) {
		return this.jdbc.sql("SELECT * FROM dav_collection WHERE account_id = ? AND book_id = ?")
			.params(account, collection.value())
			.query(SyncStates::map)
			.optional();
	}

	SyncState findOrCreate(long account, CollectionId collection) {
		return find(account, collection).orElseGet(() -> {
			this.jdbc
				.sql("INSERT INTO dav_collection (account_id, book_id, mark) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
				.params(account, collection.value(), UUID.randomUUID().toString())
				.update();
			return find(account, collection).orElseThrow();
		});
	}

	public SyncState get(long id) {
		return this.jdbc.sql("SELECT * FROM dav_collection WHERE id = ?")
			.param(id)
			.query(SyncStates::map)
			.optional()
			.orElseThrow(Problem::notFound);
	}

	/** Puts a user's devices in a line, on every node, until the transaction ends. */
	SyncState lock(long id) {
		this.locks.lock("dav_collection", id);
		return get(id);
	}

	/** The token changes only if there is something to tell. */
	SyncState save(SyncState before, long step, String baseline) {
		String mark = before.mark();
		if (step != before.step()) {
			this.jdbc.sql("INSERT INTO dav_earlier_mark (mark, collection_id, step, replaced_at) VALUES (?, ?, ?, ?)")
				.params(mark, before.id(), before.step(), Timestamps.now())
				.update();
			mark = UUID.randomUUID().toString();
		}
		this.jdbc.sql("UPDATE dav_collection SET baseline = ?, mark = ?, step = ?, has_groups = ? WHERE id = ?")
			.params(baseline, mark, step, before.groups(), before.id())
			.update();
		return new SyncState(before.id(), before.account(), before.collection(), baseline, mark, step, before.horizon(),
				before.groups());
	}

	/** The step at which this collection had the mark, if it ever did. */
	public Optional<Long> stepOf(SyncState state, String mark) {
		return mark.equals(state.mark()) ? Optional.of(state.step())
				: this.jdbc.sql("SELECT step FROM dav_earlier_mark WHERE mark = ? AND collection_id = ?")
					.params(mark, state.id())
					.query(Long.class)
					.optional();
	}

	private static SyncState map(ResultSet row, int number) throws SQLException {
		return new SyncState(row.getLong("id"), row.getLong("account_id"), new CollectionId(row.getLong("book_id")),
				row.getString("baseline"), row.getString("mark"), row.getLong("step"), row.getLong("horizon"),
				row.getBoolean("has_groups"));
	}

}
