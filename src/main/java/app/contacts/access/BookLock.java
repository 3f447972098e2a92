package app.contacts.access;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;

/**
 * Puts all changes to one book, its contacts and their access lists in a line. The lock
 * is the book's ACL identity row, and lasts until the transaction ends. One lock for the
 * whole book is what keeps "the owner manages every contact" true while books change
 * hands and contacts move.
 */
@Component
public class BookLock {

	private final AclRows rows;

	private final AclLookup lookup;

	private final Permissions permissions;

	private final BookChanges changes;

	BookLock(AclRows rows, AclLookup lookup, Permissions permissions, BookChanges changes) {
		this.changes = changes;
		this.rows = rows;
		this.lookup = lookup;
		this.permissions = permissions;
	}

	/**
	 * Locks, reads the ACL afresh, and checks the caller again: the rule on the service
	 * ran before the wait, and a revoke may have come first.
	 */
	public AccessList acquire(ObjectId id, Right right) {
		acquireAll(List.of(id));
		this.permissions.require(id, right);
		return this.lookup.get(id);
	}

	/** Locks the books of all these, in one order so that two callers cannot deadlock. */
	public void acquireAll(Collection<? extends ObjectId> ids) {
		List<BookId> wanted = booksOf(this.lookup.findForCaller(ids));
		Set<BookId> held = PerTransaction.get(Held.class, Held::new).books();
		while (!held.containsAll(wanted)) {
			// A transaction raises a revision once.
			this.rows.lock(wanted.stream().filter((book) -> !held.contains(book)).toList());
			List<BookId> now = booksOf(this.lookup.findAll(ids));
			if (wanted.containsAll(now)) {
				held.addAll(wanted);
				this.changes.noteLocked(wanted);
				return;
			}
			// A contact moved while we waited. Adding its new book would break the order.
			this.rows.undoLock();
			wanted = now;
		}
	}

	private static List<BookId> booksOf(Map<ObjectId, AccessList> lists) {
		return lists.values()
			.stream()
			.map(AccessList::book)
			.distinct()
			.sorted(Comparator.comparingLong(BookId::value))
			.toList();
	}

	private record Held(Set<BookId> books) implements TransactionSynchronization {

		Held() {
			this(new HashSet<>());
		}

	}

}
