package app.contacts.carddav.sync;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

import app.contacts.access.AclSql;
import app.contacts.access.BookChanges;
import app.contacts.access.BookId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.book.Books;
import app.contacts.support.Secrets;

/**
 * Decides how much of a collection must be compared, at a cost that does not depend on
 * the number of cards. It is all of it when {@link #reader} has changed, or when
 * {@link BookChanges} cannot name the contacts.
 */
@Component
public class Baselines {

	private final BookChanges changes;

	private final Books books;

	private final Permissions permissions;

	private final JdbcClient jdbc;

	Baselines(BookChanges changes, Books books, Permissions permissions, JdbcClient jdbc) {
		this.jdbc = jdbc;
		this.changes = changes;
		this.books = books;
		this.permissions = permissions;
	}

	/** Whether this is a book that the caller cannot read, or that is deleted. */
	public boolean isOutOfReach(CollectionId collection) {
		BookId book = collection.book();
		return book != null && !(this.permissions.allow(book, Right.READ)
				&& this.books.find(book).filter((found) -> found.deletedAt() == null).isPresent());
	}

	/**
	 * A single contact can be shared from any book, so only a book depends on one alone.
	 */
	Baseline now(CollectionId collection, boolean outOfReach) {
		return outOfReach ? new Baseline("out-of-reach", new TreeMap<>())
				: new Baseline(reader(), this.changes.revisions(collection.book()));
	}

	/** A transaction's own changes are in no committed revision yet. */
	boolean isCurrent(SyncState state, Baseline now) {
		return state.baseline().equals(now.text()) && suspects(now, now).filter(Set::isEmpty).isPresent();
	}

	/** The only contacts that can differ from the ledger; empty if any can. */
	Optional<Set<Long>> suspects(Baseline before, Baseline now) {
		return before.reader().equals(now.reader())
				? this.changes.between(before.revisions(), now.revisions(), Sids.ofCaller()) : Optional.empty();
	}

	/**
	 * Whatever changes the caller's access without a write to a book belongs in here:
	 * their groups, and the end of a share.
	 */
	private String reader() {
		List<Long> sids = Sids.ofCaller().ids().stream().sorted().toList();
		Optional<Instant> lastEnd = this.jdbc.sql("SELECT " + AclSql.lastEnd())
			.param("sids", sids)
			.query(OffsetDateTime.class)
			.optional()
			.map(OffsetDateTime::toInstant);
		return Secrets.sha256(sids + " " + lastEnd.map(Instant::toString).orElse(""));
	}

}
