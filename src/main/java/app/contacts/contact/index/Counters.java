package app.contacts.contact.index;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.springframework.jdbc.core.JdbcTemplate;

/**
 * One transaction's changes to {@code tag_count}. They are written only as it ends, so
 * that a long import locks no counter.
 */
final class Counters {

	/** Bounds the memory of an import whose tags all differ. */
	private static final int MAX_WAITING = 20_000;

	/** "+ 0" keeps PostgreSQL from walking the primary key to the first match. */
	private static final String FIRST_ROW = "(SELECT MIN(id + 0) FROM tag_count WHERE counted_in = ? AND tag_key = ? AND name = ?)";

	private final Map<Counter, Integer> changes = new HashMap<>();

	private final Map<Long, Audience> audiences = new HashMap<>();

	private final JdbcTemplate batches;

	Counters(JdbcTemplate batches) {
		this.batches = batches;
	}

	/** Before anything is counted in it. */
	void introduce(Audience audience) {
		this.audiences.put(audience.number(), audience);
	}

	/**
	 * @param place a book or an audience; 0 for neither
	 */
	void add(long place, String key, String name, int change) {
		if (place != 0) {
			this.changes.merge(new Counter(place, key, name), change,
					(some, more) -> (some + more != 0) ? some + more : null);
		}
		if (this.changes.size() > MAX_WAITING) {
			insert();
		}
	}

	void write() {
		List<Map.Entry<Counter, Integer>> all = List.copyOf(new HashMap<>(this.changes).entrySet());
		int[] updated = batch("UPDATE tag_count SET contacts = contacts + ? WHERE id = " + FIRST_ROW,
				all.stream().map((change) -> change.getKey().after(change.getValue())));
		List<Counter> lowered = all.stream().filter((change) -> change.getValue() < 0).map(Map.Entry::getKey).toList();
		batch("DELETE FROM tag_count WHERE contacts = ? AND counted_in = ? AND tag_key = ? AND name = ?",
				lowered.stream().map((counter) -> counter.after(0)));
		batch("DELETE FROM audience_member WHERE audience = ? AND NOT EXISTS (SELECT 1 FROM tag_count WHERE counted_in = ? AND tag_key = '')",
				lowered.stream()
					.filter(Counter::isOfAnAudience)
					.map((counter) -> new Object[] { counter.place(), counter.place() }));
		IntStream.range(0, all.size())
			.filter((i) -> updated[i] > 0)
			.forEach((i) -> this.changes.remove(all.get(i).getKey()));
		insert();
	}

	private void insert() {
		batch("INSERT INTO tag_count (contacts, counted_in, tag_key, name) VALUES (?, ?, ?, ?)",
				this.changes.entrySet().stream().map((change) -> change.getKey().after(change.getValue())));
		batch("INSERT INTO audience_member (sid, audience, counted_in) VALUES (?, ?, ?)",
				this.changes.keySet()
					.stream()
					.filter(Counter::isOfAnAudience)
					.map((counter) -> this.audiences.getOrDefault(counter.place(), Audience.NONE))
					.flatMap((audience) -> audience.members()
						.stream()
						.map((sid) -> new Object[] { sid, audience.number(), audience.countedIn() })));
		this.changes.clear();
	}

	private int[] batch(String sql, Stream<Object[]> values) {
		List<Object[]> rows = values.toList();
		return rows.isEmpty() ? new int[0] : this.batches.batchUpdate(sql, rows);
	}

	private record Counter(long place, String key, String name) {

		/** Whether it counts all contacts of one. */
		boolean isOfAnAudience() {
			return this.place < 0 && this.key.isEmpty();
		}

		Object[] after(long number) {
			return new Object[] { number, this.place, this.key, this.name };
		}

	}

}
