package app.contacts.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import app.contacts.access.ContactId;
import app.contacts.access.PerTransaction;
import app.contacts.search.SearchKeys;
import app.contacts.support.Batches;

/** The term index, kept in step with the search columns of the contact table. */
@Repository
class Terms {

	/** About 20 MB, and the terms of 13,000 contacts. */
	private static final int MAX_WAITING = 200_000;

	private static final int ROWS_PER_BATCH = 4_096;

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	Terms(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/** The terms can be searched once the transaction has committed. */
	void add(Map<ContactId, Set<String>> terms) {
		Waiting waiting = waiting();
		waiting.rows.addAll(rows(terms));
		if (waiting.rows.size() >= MAX_WAITING || !TransactionSynchronizationManager.isSynchronizationActive()) {
			waiting.write();
		}
	}

	/** Call it before the contact's row changes: the row says which terms there are. */
	void replace(ContactId id, Set<String> wanted) {
		Set<String> stored = stored(List.of(id)).getOrDefault(id, Set.of());
		remove(Map.of(id, without(stored, wanted)));
		add(Map.of(id, without(wanted, stored)));
	}

	void removeAll(List<ContactId> ids) {
		remove(stored(ids));
	}

	private void remove(Map<ContactId, Set<String>> terms) {
		waiting().write();
		this.batches.batchUpdate("DELETE FROM contact_term WHERE term = ? AND contact_id = ?", rows(terms));
	}

	private Map<ContactId, Set<String>> stored(List<ContactId> ids) {
		Map<ContactId, Set<String>> terms = new HashMap<>();
		this.jdbc.sql("SELECT id, words, phone_digits, match_keys FROM contact WHERE id = ANY(?)")
			.param(ids.stream().map(ContactId::value).toArray(Long[]::new))
			.query((RowCallbackHandler) (row) -> terms.put(new ContactId(row.getLong(1)),
					new SearchKeys(row.getString(2), row.getString(3), row.getString(4)).terms()));
		return terms;
	}

	private static Set<String> without(Set<String> terms, Set<String> others) {
		return terms.stream().filter((term) -> !others.contains(term)).collect(Collectors.toSet());
	}

	private static List<Object[]> rows(Map<ContactId, Set<String>> terms) {
		List<Object[]> rows = new ArrayList<>();
		terms.forEach((id, some) -> some.forEach((term) -> rows.add(new Object[] { term, id.value() })));
		return rows;
	}

	private Waiting waiting() {
		return PerTransaction.get(Waiting.class, Waiting::new);
	}

	/**
	 * Terms land all over the index. Written a few at a time, each would cost a page of
	 * its own; in long sorted runs, neighbours share one.
	 */
	private final class Waiting implements TransactionSynchronization {

		private final List<Object[]> rows = new ArrayList<>();

		@Override
		public void beforeCommit(boolean readOnly) {
			write();
		}

		void write() {
			this.rows.sort(Comparator.comparing((Object[] row) -> (String) row[0]));
			for (List<Object[]> some : Batches.of(this.rows, ROWS_PER_BATCH)) {
				Terms.this.jdbc.sql("""
						INSERT INTO contact_term (term, contact_id)
						SELECT * FROM UNNEST(CAST(? AS VARCHAR ARRAY), CAST(? AS BIGINT ARRAY))""")
					.param(some.stream().map((row) -> (String) row[0]).toArray(String[]::new))
					.param(some.stream().map((row) -> (Long) row[1]).toArray(Long[]::new))
					.update();
			}
			this.rows.clear();
		}

	}

}
