package app.contacts.carddav.view;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Rights;
import app.contacts.account.Account;
import app.contacts.account.WayIn;
import app.contacts.book.Book;
import app.contacts.book.Books;
import app.contacts.carddav.sync.Baselines;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.carddav.sync.Differences;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.SyncStates;
import app.contacts.support.Problem;

/**
 * Opens the caller's collections. A book that they have synced and lost goes on as an
 * empty one, because clients keep the cards of a collection that answers 404.
 */
@Service
@Transactional
public class CollectionService {

	private final Ledger ledger;

	private final SyncStates states;

	private final Baselines baselines;

	private final Differences differences;

	private final Books books;

	private final Permissions permissions;

	CollectionService(Ledger ledger, SyncStates states, Baselines baselines, Differences differences, Books books,
			Permissions permissions) {
		this.ledger = ledger;
		this.states = states;
		this.baselines = baselines;
		this.differences = differences;
		this.books = books;
		this.permissions = permissions;
	}

	/** Brings the ledger up to date. */
	@PreAuthorize("isAuthenticated()")
	public SyncState open(CollectionId id, boolean withGroups) {
		requireKnown(id);
		return this.ledger.current(id, withGroups);
	}

	@PreAuthorize("isAuthenticated()")
	public String title(CollectionId id) {
		requireKnown(id);
		BookId book = id.book();
		if (book == null) {
			return id.equals(CollectionId.ALL) ? "All contacts" : "Shared with me";
		}
		if (this.baselines.isOutOfReach(id)) {
			return "No longer available";
		}
		// A device shows nothing but the name, and two owners may choose the same one.
		Book found = this.books.get(book);
		return found.name() + (isOwn(found) ? "" : " (" + found.owner() + ")");
	}

	/**
	 * What the caller may do to at least one card here. Clients ask the collection alone,
	 * and would otherwise not let anyone edit a contact that was shared singly.
	 * Thunderbird asks only once, so a collection that spans books is writable from the
	 * start.
	 */
	@PreAuthorize("isAuthenticated()")
	public Rights rights(CollectionId id) {
		requireKnown(id);
		Set<Right> rights = EnumSet.of(Right.READ);
		if (this.baselines.isOutOfReach(id)
				|| WayIn.isReadOnly(Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication()))) {
			return new Rights(rights);
		}
		if (id.book() == null) {
			rights.add(Right.WRITE);
		}
		bookForNewCards(id).ifPresent((book) -> rights.addAll(this.permissions.on(book).all()));
		for (Right right : List.of(Right.WRITE, Right.DELETE)) {
			if (!rights.contains(right) && this.differences.anyGrants(id, right)) {
				rights.add(right);
			}
		}
		return new Rights(rights);
	}

	/**
	 * For "All contacts" it is the caller's personal book, or else the first that they
	 * own.
	 */
	@PreAuthorize("isAuthenticated()")
	public Optional<BookId> bookForNewCards(CollectionId id) {
		return id.equals(CollectionId.ALL) ? this.books.allowing(Account.current(), Right.CREATE, 0, 1)
			.stream()
			.filter(CollectionService::isOwn)
			.map(Book::id)
			.findFirst() : Optional.ofNullable(id.book());
	}

	/** Null unless the collection is a book that the caller can read. */
	@PreAuthorize("isAuthenticated()")
	public @Nullable String owner(CollectionId id) {
		BookId book = id.book();
		return (book == null || this.baselines.isOutOfReach(id)) ? null : this.books.get(book).owner();
	}

	@PreAuthorize("isAuthenticated()")
	public Rights rightsOn(ContactId id) {
		return this.permissions.on(id);
	}

	private void requireKnown(CollectionId id) {
		BookId book = id.book();
		if (book != null && this.baselines.isOutOfReach(id)
				&& this.states.find(Account.current().id(), id).filter((state) -> state.step() > 0).isEmpty()) {
			this.permissions.require(book, Right.READ);
			throw Problem.notFound();
		}
	}

	private static boolean isOwn(Book book) {
		return book.owner().equals(Account.current().username());
	}

}
