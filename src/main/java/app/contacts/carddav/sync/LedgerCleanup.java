package app.contacts.carddav.sync;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.support.Chore;
import app.contacts.support.Timestamps;

/** Forgets old removals and tokens, and the cards of books that are gone for good. */
@Repository
public class LedgerCleanup implements Chore {

	public static final int DAYS = 90;

	private final JdbcClient jdbc;

	private final TransactionTemplate transactions;

	LedgerCleanup(JdbcClient jdbc, TransactionTemplate transactions) {
		this.jdbc = jdbc;
		this.transactions = transactions;
	}

	@Override
	public void tidyUp() {
		OffsetDateTime cutoff = Timestamps.now().minusDays(DAYS);
		this.jdbc.sql("DELETE FROM dav_earlier_mark WHERE replaced_at < ?").param(cutoff).update();
		this.jdbc.sql("SELECT collection_id, MAX(step) FROM dav_removal WHERE removed_at < ? GROUP BY collection_id")
			.param(cutoff)
			.query((row, number) -> Map.entry(row.getLong(1), row.getLong(2)))
			.list()
			.forEach((old) -> forgetRemovals(old.getKey(), old.getValue()));
		this.jdbc.sql("""
				SELECT d.id FROM dav_collection d
				WHERE d.book_id > 0 AND NOT EXISTS (SELECT 1 FROM book b WHERE b.id = d.book_id)
				  AND EXISTS (SELECT 1 FROM dav_member m WHERE m.collection_id = d.id)""")
			.query((row, number) -> row.getLong(1))
			.list()
			.forEach(this::forgetLedger);
	}

	private void forgetRemovals(long collection, long upTo) {
		this.transactions.executeWithoutResult((transaction) -> {
			this.jdbc.sql("UPDATE dav_collection SET horizon = ? WHERE id = ? AND horizon < ?")
				.params(upTo, collection, upTo)
				.update();
			this.jdbc.sql("DELETE FROM dav_removal WHERE collection_id = ? AND step <= ?")
				.params(collection, upTo)
				.update();
		});
	}

	/**
	 * The collection stays, empty and with no valid token, for a device that comes back
	 * late.
	 */
	private void forgetLedger(long collection) {
		this.transactions.executeWithoutResult((transaction) -> {
			this.jdbc.sql("UPDATE dav_collection SET step = step + 1, horizon = step + 1 WHERE id = ?")
				.param(collection)
				.update();
			for (String table : List.of("dav_member", "dav_member_tag", "dav_group", "dav_removal",
					"dav_earlier_mark")) {
				this.jdbc.sql("DELETE FROM " + table + " WHERE collection_id = ?").param(collection).update();
			}
		});
	}

}
