package app.contacts.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.ContactId;
import app.contacts.access.Entry;
import app.contacts.access.Guarded;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.book.Book;
import app.contacts.book.Books;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.contact.Contacts;

/**
 * For offboarding: all that a user or a group can reach among what the caller manages.
 */
@Service
@Transactional
public class ReviewService {

	private final Books books;

	private final Contacts contacts;

	private final Reach reach;

	private final AclLookup lookup;

	private final Accounts accounts;

	private final Permissions permissions;

	ReviewService(Books books, Contacts contacts, Reach reach, AclLookup lookup, Accounts accounts,
			Permissions permissions) {
		this.books = books;
		this.contacts = contacts;
		this.reach = reach;
		this.lookup = lookup;
		this.accounts = accounts;
		this.permissions = permissions;
	}

	@PreAuthorize("isAuthenticated()")
	@PostFilter("hasPermission(filterObject, 'admin')")
	public List<Finding> books(Recipient who) {
		List<Book> managed = new ArrayList<>(this.books.allowing(Account.current(), Right.ADMIN, 0, Integer.MAX_VALUE));
		managed.addAll(this.books.inTrash(Sids.ofCaller()));
		this.lookup.findAll(managed.stream().map(Book::id).toList());
		Sids theirs = sids(who);
		return managed.stream()
			.map((book) -> finding(book.id(), book.name(), book.name(), book.deletedAt() != null, who, theirs))
			.flatMap(Optional::stream)
			.toList();
	}

	/** Contacts that {@link #books} does not account for, by id. */
	@PreAuthorize("isAuthenticated()")
	@PostFilter("hasPermission(filterObject, 'admin')")
	public List<Finding> contacts(Recipient who, long after, int limit) {
		Sids theirs = sids(who);
		List<ContactRow> rows = this.reach.contacts(theirs, Sids.ofCaller(), after, limit);
		Set<ContactId> inUse = this.contacts.findAll(rows.stream().map(ContactRow::id).toList())
			.stream()
			.map(ContactRow::id)
			.collect(Collectors.toSet());
		this.lookup.findAll(rows.stream().map(ContactRow::id).toList());
		return ContactView.of(rows, this.permissions)
			.stream()
			.map((view) -> finding(view.id(), view.row().title(), view.bookReadable() ? view.row().bookName() : null,
					!inUse.contains(view.id()), who, theirs))
			.flatMap(Optional::stream)
			.toList();
	}

	/** A disabled user's entries count: they come back to life with the account. */
	private Sids sids(Recipient who) {
		return who.isUser() ? Sids.of(this.accounts.loadUserByUsername(who.name()))
				: new Sids(List.of(who.sid(), Recipient.EVERYONE.sid()));
	}

	private Optional<Finding> finding(ObjectId id, String title, @Nullable String bookName, boolean inTrash,
			Recipient who, Sids theirs) {
		AccessList list = this.lookup.get(id);
		List<Entry> entries = effective(list.own(), theirs);
		if (entries.stream().noneMatch((entry) -> entry.grant().blocked())) {
			entries = Stream.concat(entries.stream(), effective(list.inherited(), theirs).stream()).toList();
		}
		List<String> reasons = entries.stream()
			.filter((entry) -> !entry.grant().blocked())
			.map((entry) -> Titles.sentence(entry, bookName))
			.toList();
		boolean owner = who.equals(list.bookOwner());
		boolean throughOthers = entries.stream()
			.anyMatch((entry) -> !entry.grant().blocked() && !(entry.on().equals(id) && entry.recipient().equals(who)));
		return reasons.isEmpty() ? Optional.empty() : Optional.of(new Finding(id, title, reasons, owner,
				!owner && list.entryFor(who).isPresent(), !owner && who.isUser() && throughOthers, inTrash));
	}

	/** The entries of one level that apply to the SIDs: a block alone, or all grants. */
	private static List<Entry> effective(List<Entry> level, Sids theirs) {
		List<Entry> matching = level.stream()
			.filter((entry) -> theirs.ids().contains(entry.recipient().sid()))
			.toList();
		return matching.stream().filter((entry) -> entry.grant().blocked()).findFirst().map(List::of).orElse(matching);
	}

	/**
	 * Something that they can reach.
	 *
	 * @param reasons every entry that lets them, so that a revoke leaves no surprise
	 * @param revocable whether they have an entry of their own there
	 * @param blockable whether they would keep access without that entry
	 */
	public record Finding(ObjectId id, String title, List<String> reasons, boolean owner, boolean revocable,
			boolean blockable, boolean inTrash) implements Guarded {

		public Finding(ObjectId id, String title, List<String> reasons, boolean owner, boolean revocable,
				boolean blockable) {
			this(id, title, reasons, owner, revocable, blockable, false);
		}

	}

}
