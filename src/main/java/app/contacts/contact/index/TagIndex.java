package app.contacts.contact.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import app.contacts.access.ContactId;
import app.contacts.access.ListsChanged;
import app.contacts.access.PerTransaction;
import app.contacts.card.Card;
import app.contacts.search.Tags;
import app.contacts.support.Batches;
import app.contacts.support.Timestamps;

/**
 * Each contact's tags, and how often a tag occurs: among the contacts that follow a
 * book's access list, and in each {@link Audience}. Each row says where it is counted, so
 * a change is always worked out from what is stored.
 */
@Repository
public class TagIndex {

	private static final int MAX_TAGS = 1_000;

	private static final Home NOWHERE = new Home(0, 0);

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	TagIndex(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/** For contacts whose rows have been written. */
	public void put(Map<ContactId, Card> cards) {
		inTransaction((waiting) -> waiting.change(stored(cards.keySet()), wanted(cards, waiting)));
	}

	/** The same for contacts that have no tags here yet. */
	public void add(Map<ContactId, Card> cards) {
		inTransaction((waiting) -> waiting.change(Set.of(), wanted(cards, waiting)));
	}

	/** After the contact has moved, or gone to the trash or come back. */
	public void recount(ContactId id) {
		inTransaction((waiting) -> waiting.moved.add(id));
	}

	@EventListener
	void recount(ListsChanged change) {
		inTransaction((waiting) -> waiting.moved.addAll(change.contacts()));
	}

	public void remove(Collection<ContactId> ids) {
		inTransaction((waiting) -> waiting.change(stored(ids), Set.of()));
	}

	private void inTransaction(Consumer<Waiting> work) {
		Waiting waiting = PerTransaction.get(Waiting.class, Waiting::new);
		work.accept(waiting);
		if (!TransactionSynchronizationManager.isSynchronizationActive()) {
			waiting.beforeCommit(false);
		}
	}

	private Set<Row> wanted(Map<ContactId, Card> cards, Waiting waiting) {
		Map<ContactId, Home> homes = homes(cards.keySet(), waiting.counters);
		Set<Row> wanted = new LinkedHashSet<>();
		cards.forEach((id, card) -> {
			waiting.moved.remove(id);
			Map<String, String> tags = new LinkedHashMap<>(Map.of("", ""));
			card.fields()
				.tags()
				.stream()
				.limit(MAX_TAGS)
				.filter((tag) -> !Tags.name(tag).isEmpty())
				.forEach((tag) -> tags.putIfAbsent(Tags.key(tag), Tags.name(tag)));
			tags.forEach((key, name) -> wanted.add(new Row(id, homes.getOrDefault(id, NOWHERE), key, name)));
		});
		return wanted;
	}

	/** Where each is to be counted. A book in the trash keeps its counts. */
	private Map<ContactId, Home> homes(Collection<ContactId> ids, Counters counters) {
		Map<Placed, List<Audience.Reader>> found = new HashMap<>();
		this.jdbc.sql("""
				SELECT c.id, c.book_id, o.entries_inheriting, e.sid, e.granting, e.ends_at
				FROM UNNEST(CAST(? AS BIGINT ARRAY)) listed (id) LEFT JOIN contact c ON c.id = listed.id
				LEFT JOIN acl_object_identity o ON o.id = listed.id
				LEFT JOIN acl_entry e ON e.acl_object_identity = listed.id AND e.mask = 1
				WHERE COALESCE(c.state, 1) <> 1""").param(numbers(ids)).query((RowCallbackHandler) (row) -> {
			List<Audience.Reader> entries = found.computeIfAbsent(
					new Placed(new ContactId(row.getLong(1)), row.getLong(2), row.getBoolean(3)),
					(placed) -> new ArrayList<>());
			if (row.getLong(4) != 0) {
				entries.add(new Audience.Reader(row.getLong(4), row.getBoolean(5),
						Timestamps.readOptional(row, "ends_at")));
			}
		});
		Map<ContactId, Home> homes = new HashMap<>();
		found.forEach((placed, entries) -> {
			Audience audience = Audience.of(placed.book(), placed.inheriting(), entries);
			counters.introduce(audience);
			homes.put(placed.id(), new Home(placed.inheriting() ? placed.book() : 0, audience.number()));
		});
		return homes;
	}

	private Set<Row> stored(Collection<ContactId> ids) {
		return this.jdbc
			.sql("SELECT contact_id, counted_in, audience, tag_key, name FROM contact_tag WHERE contact_id = ANY(?)")
			.param(numbers(ids))
			.query((row, number) -> new Row(new ContactId(row.getLong(1)), new Home(row.getLong(2), row.getLong(3)),
					row.getString(4), row.getString(5)))
			.set();
	}

	private static Long[] numbers(Collection<ContactId> ids) {
		return ids.stream().map(ContactId::value).toArray(Long[]::new);
	}

	private record Placed(ContactId id, long book, boolean inheriting) {
	}

	private record Home(long book, long audience) {
	}

	private record Row(ContactId contact, Home home, String key, String name) {
	}

	/** A contact is recounted once, however often a transaction changes its list. */
	private final class Waiting implements TransactionSynchronization {

		private final Set<ContactId> moved = new HashSet<>();

		private final Counters counters = new Counters(TagIndex.this.batches);

		@Override
		public void beforeCommit(boolean readOnly) {
			for (List<ContactId> some : Batches.of(List.copyOf(this.moved), 500)) {
				Map<ContactId, Home> homes = homes(some, this.counters);
				Set<Row> stored = stored(some);
				change(stored,
						stored.stream()
							.map((row) -> new Row(row.contact(), homes.getOrDefault(row.contact(), NOWHERE), row.key(),
									row.name()))
							.collect(Collectors.toSet()));
			}
			this.counters.write();
		}

		void change(Set<Row> stored, Set<Row> wanted) {
			write("DELETE FROM contact_tag WHERE contact_id = ? AND counted_in = ? AND audience + 0 = ? AND tag_key = ? AND name = ?",
					stored, wanted, -1);
			write("INSERT INTO contact_tag (contact_id, counted_in, audience, tag_key, name) VALUES (?, ?, ?, ?, ?)",
					wanted, stored, 1);
		}

		private void write(String sql, Set<Row> rows, Set<Row> except, int change) {
			List<Object[]> values = new ArrayList<>();
			rows.stream().filter((row) -> !except.contains(row)).forEach((row) -> {
				values.add(new Object[] { row.contact().value(), row.home().book(), row.home().audience(), row.key(),
						row.name() });
				this.counters.add(row.home().book(), row.key(), row.name(), change);
				this.counters.add(row.home().audience(), row.key(), row.name(), change);
			});
			if (!values.isEmpty()) {
				TagIndex.this.batches.batchUpdate(sql, values);
			}
		}

	}

}
