package app.contacts.contact.index;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import app.contacts.access.ContactId;
import app.contacts.access.InheritanceChanged;
import app.contacts.access.PerTransaction;
import app.contacts.card.Card;
import app.contacts.search.Tags;

/**
 * Each contact's tags, and for each book how often a tag occurs among the contacts that
 * follow the book's access list. Each row says where it is counted, so a change is always
 * worked out from what is stored.
 */
@Repository
public class TagIndex {

	private static final int MAX_TAGS = 1_000;

	private static final long NOWHERE = 0;

	/** Bounds the memory of an import whose tags all differ. */
	private static final int MAX_WAITING = 20_000;

	private static final String FIRST_ROW = "(SELECT MIN(id) FROM tag_count WHERE book_id = ? AND tag_key = ? AND name = ?)";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	TagIndex(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/** For contacts whose rows have been written. */
	public void put(Map<ContactId, Card> cards) {
		change(stored(cards.keySet()), wanted(cards));
	}

	/** The same for contacts that have no tags here yet. */
	public void add(Map<ContactId, Card> cards) {
		change(Set.of(), wanted(cards));
	}

	private Set<Row> wanted(Map<ContactId, Card> cards) {
		Set<Row> wanted = new LinkedHashSet<>();
		homes(cards.keySet()).forEach((id, book) -> {
			Map<String, String> tags = new LinkedHashMap<>(Map.of("", ""));
			Objects.requireNonNull(cards.get(id))
				.fields()
				.tags()
				.stream()
				.limit(MAX_TAGS)
				.filter((tag) -> !Tags.name(tag).isEmpty())
				.forEach((tag) -> tags.putIfAbsent(Tags.key(tag), Tags.name(tag)));
			tags.forEach((key, name) -> wanted.add(new Row(id, new Counter(book, key, name))));
		});
		return wanted;
	}

	/** After the contact has moved, or gone to the trash or come back. */
	public void recount(ContactId id) {
		long book = homes(List.of(id)).getOrDefault(id, NOWHERE);
		Set<Row> stored = stored(List.of(id));
		change(stored,
				stored.stream()
					.map((row) -> new Row(id, new Counter(book, row.counter().key(), row.counter().name())))
					.collect(Collectors.toSet()));
	}

	@EventListener
	void recount(InheritanceChanged change) {
		recount(change.contact());
	}

	public void remove(Collection<ContactId> ids) {
		change(stored(ids), Set.of());
	}

	/** Where each is to be counted. A book in the trash keeps its counts. */
	private Map<ContactId, Long> homes(Collection<ContactId> ids) {
		Map<ContactId, Long> homes = new LinkedHashMap<>();
		this.jdbc.sql("""
				SELECT c.id, CASE WHEN c.state <> 1 AND o.entries_inheriting THEN c.book_id ELSE 0 END
				FROM UNNEST(CAST(? AS BIGINT ARRAY)) listed (id) LEFT JOIN contact c ON c.id = listed.id
				LEFT JOIN acl_object_identity o ON o.id = listed.id""")
			.param(numbers(ids))
			.query((RowCallbackHandler) (row) -> homes.put(new ContactId(row.getLong(1)), row.getLong(2)));
		return homes;
	}

	private Set<Row> stored(Collection<ContactId> ids) {
		return this.jdbc.sql("SELECT contact_id, counted_in, tag_key, name FROM contact_tag WHERE contact_id = ANY(?)")
			.param(numbers(ids))
			.query((row, number) -> new Row(new ContactId(row.getLong(1)),
					new Counter(row.getLong(2), row.getString(3), row.getString(4))))
			.set();
	}

	private void change(Set<Row> stored, Set<Row> wanted) {
		List<Row> gone = stored.stream().filter((row) -> !wanted.contains(row)).toList();
		List<Row> added = wanted.stream().filter((row) -> !stored.contains(row)).toList();
		batch("DELETE FROM contact_tag WHERE contact_id = ? AND tag_key = ?",
				gone.stream().map((row) -> new Object[] { row.contact().value(), row.counter().key() }));
		batch("INSERT INTO contact_tag (contact_id, counted_in, tag_key, name) VALUES (?, ?, ?, ?)",
				added.stream().map((row) -> row.counter().after(row.contact().value())));
		Waiting waiting = PerTransaction.get(Waiting.class, Waiting::new);
		gone.forEach((row) -> waiting.add(row.counter(), -1));
		added.forEach((row) -> waiting.add(row.counter(), 1));
		if (!TransactionSynchronizationManager.isSynchronizationActive()) {
			waiting.write();
		}
		else if (waiting.changes.size() > MAX_WAITING) {
			waiting.insert();
		}
	}

	private int[] batch(String sql, Stream<Object[]> values) {
		List<Object[]> rows = values.toList();
		return rows.isEmpty() ? new int[0] : this.batches.batchUpdate(sql, rows);
	}

	private static Long[] numbers(Collection<ContactId> ids) {
		return ids.stream().map(ContactId::value).toArray(Long[]::new);
	}

	private record Row(ContactId contact, Counter counter) {
	}

	private record Counter(long book, String key, String name) {

		Object[] after(long number) {
			return new Object[] { number, this.book, this.key, this.name };
		}

	}

	/**
	 * Counters change only as the transaction ends, so that a long import locks none of
	 * them.
	 */
	private final class Waiting implements TransactionSynchronization {

		private final Map<Counter, Integer> changes = new HashMap<>();

		void add(Counter counter, int change) {
			if (counter.book() != NOWHERE) {
				this.changes.merge(counter, change, (some, more) -> (some + more != 0) ? some + more : null);
			}
		}

		@Override
		public void beforeCommit(boolean readOnly) {
			write();
		}

		void write() {
			List<Map.Entry<Counter, Integer>> all = List.copyOf(new HashMap<>(this.changes).entrySet());
			int[] updated = batch("UPDATE tag_count SET contacts = contacts + ? WHERE id = " + FIRST_ROW,
					all.stream().map((change) -> change.getKey().after(change.getValue())));
			batch("DELETE FROM tag_count WHERE contacts = ? AND book_id = ? AND tag_key = ? AND name = ?",
					all.stream().filter((change) -> change.getValue() < 0).map((change) -> change.getKey().after(0)));
			IntStream.range(0, all.size())
				.filter((i) -> updated[i] > 0)
				.forEach((i) -> this.changes.remove(all.get(i).getKey()));
			insert();
		}

		void insert() {
			batch("INSERT INTO tag_count (contacts, book_id, tag_key, name) VALUES (?, ?, ?, ?)",
					this.changes.entrySet().stream().map((change) -> change.getKey().after(change.getValue())));
			this.changes.clear();
		}

	}

}
