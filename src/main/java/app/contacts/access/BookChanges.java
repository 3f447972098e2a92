package app.contacts.access;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.util.StringUtils;

import app.contacts.support.Chore;
import app.contacts.support.Timestamps;

/**
 * Records what each revision of a book touched, so that a reader who knows an earlier one
 * need not look at every contact. The row commits with the revision, under the book's
 * lock. Where one is missing, anything can have changed.
 */
@Repository
public class BookChanges implements Chore {

	/** Beyond so many contacts or revisions, a list saves little. */
	private static final int MOST = 5_000;

	private static final int DAYS = 90;

	private final JdbcClient jdbc;

	BookChanges(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** This transaction changes their cards, states or access lists. */
	public void note(Collection<? extends ObjectId> ids) {
		Touched touched = touched();
		touched.unlisted |= touched.contacts.size() + ids.size() > MOST;
		if (!touched.unlisted) {
			ids.stream().filter(ContactId.class::isInstance).forEach((id) -> touched.contacts.add(id.value()));
		}
	}

	/** This transaction changes every contact of a book. */
	public void noteAll() {
		touched().unlisted = true;
	}

	void noteEntries(List<? extends ObjectId> ids, Recipient recipient) {
		note(ids);
		if (ids.stream().anyMatch(BookId.class::isInstance)) {
			touched().sids.add(recipient.sid());
		}
	}

	void noteLocked(List<BookId> books) {
		books.forEach((book) -> touched().books.add(book.value()));
	}

	/**
	 * The committed revision of each book that has had one.
	 * @param only null for all books
	 */
	public SortedMap<Long, Long> revisions(@Nullable BookId only) {
		SortedMap<Long, Long> revisions = new TreeMap<>();
		this.jdbc.sql(
				"SELECT b.id, o.revision FROM book b LEFT JOIN acl_object_identity o ON o.id = b.id WHERE o.revision > 0"
						+ ((only != null) ? " AND b.id = :book" : ""))
			.param("book", (only != null) ? only.value() : null)
			.query((RowCallbackHandler) (row) -> revisions.put(row.getLong(1), row.getLong(2)));
		touched().books.forEach((book) -> revisions.computeIfPresent(book, (id, raised) -> raised - 1));
		return revisions;
	}

	/**
	 * The contacts that were touched between two results of {@link #revisions}, or by
	 * this transaction. Empty if any contact can have changed for the holder of the SIDs.
	 */
	public Optional<Set<Long>> between(Map<Long, Long> before, Map<Long, Long> now, Sids reader) {
		Touched all = new Touched();
		Touched own = touched();
		all.contacts.addAll(own.contacts);
		all.sids.addAll(own.sids);
		all.unlisted = own.unlisted || !now.keySet().containsAll(before.keySet());
		now.forEach((book, revision) -> read(book, before.getOrDefault(book, 0L), revision, all));
		return (all.unlisted || reader.ids().stream().anyMatch(all.sids::contains)) ? Optional.empty()
				: Optional.of(all.contacts);
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM book_change WHERE changed_at < ?").param(Timestamps.now().minusDays(DAYS)).update();
	}

	private void read(long book, long after, long upTo, Touched into) {
		into.unlisted |= upTo - after > MOST;
		if (into.unlisted || after == upTo) {
			return;
		}
		int rows = this.jdbc
			.sql("SELECT contacts, sids FROM book_change WHERE book_id = ? AND revision > ? AND revision <= ?")
			.params(book, after, upTo)
			.query((row, number) -> {
				if (into.contacts.size() <= MOST) {
					into.contacts.addAll(numbers(row.getString(1)));
				}
				return into.sids.addAll(numbers(row.getString(2)));
			})
			.list()
			.size();
		into.unlisted = rows != upTo - after || into.contacts.size() > MOST;
	}

	private static List<Long> numbers(String list) {
		return Arrays.stream(StringUtils.commaDelimitedListToStringArray(list)).map(Long::valueOf).toList();
	}

	private Touched touched() {
		return PerTransaction.get(Touched.class, Touched::new);
	}

	private final class Touched implements TransactionSynchronization {

		private final Set<Long> books = new HashSet<>();

		private final Set<Long> contacts = new HashSet<>();

		private final Set<Long> sids = new HashSet<>();

		private boolean unlisted;

		@Override
		public void beforeCommit(boolean readOnly) {
			if (this.unlisted) {
				return;
			}
			for (long book : this.books) {
				BookChanges.this.jdbc.sql("""
						INSERT INTO book_change (book_id, revision, contacts, sids, changed_at)
						SELECT id, revision, ?, ?, ? FROM acl_object_identity WHERE id = ?""")
					.params(StringUtils.collectionToCommaDelimitedString(this.contacts),
							StringUtils.collectionToCommaDelimitedString(this.sids), Timestamps.now(), book)
					.update();
			}
		}

	}

}
