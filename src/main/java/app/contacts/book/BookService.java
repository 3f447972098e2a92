package app.contacts.book;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AclLookup;
import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.CanCreate;
import app.contacts.access.CanManage;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.ForAdministrators;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Notices;
import app.contacts.support.Texts;

/** Creating, naming and handing over address books. */
@Service
@Transactional
public class BookService {

	private static final int MAX_NAME = 100;

	private final Books books;

	private final Accounts accounts;

	private final AclWriter acls;

	private final BookLock lock;

	private final Permissions permissions;

	private final AuditLog audit;

	private final AclLookup lookup;

	private final Notices notices;

	BookService(Books books, Accounts accounts, AclWriter acls, BookLock lock, Permissions permissions, AuditLog audit,
			AclLookup lookup, Notices notices) {
		this.books = books;
		this.accounts = accounts;
		this.acls = acls;
		this.lock = lock;
		this.permissions = permissions;
		this.audit = audit;
		this.lookup = lookup;
		this.notices = notices;
	}

	/** The books in which the caller may do this, their personal one first. */
	@OnlyReadable
	public List<BookView> list(Right right, int offset, int limit) {
		List<Book> found = this.books.allowing(Account.current(), right, offset, limit);
		this.permissions.prepare(found);
		return found.stream().map((book) -> new BookView(book, this.permissions.on(book.id()))).toList();
	}

	@PreAuthorize("hasPermission(#id.value(), 'book', 'read')")
	public BookView get(BookId id) {
		return view(id);
	}

	@CanCreate
	public BookView getToAddTo(BookId book) {
		return view(book);
	}

	@CanManage
	public BookView getToManage(BookId id) {
		return view(id);
	}

	@PreAuthorize("hasRole('USER') and !hasAuthority('SCOPE_read')")
	public BookView create(@Nullable String typedName) {
		String name = Texts.requireName("name", typedName, MAX_NAME);
		BookId id = this.acls.createBook(Account.current());
		this.books.insert(id, name, false);
		this.audit.record(id.event(Action.CREATED));
		return view(id);
	}

	/**
	 * Renames the book and hands it over, both or neither. Null leaves that part alone.
	 */
	@CanManage
	public Book update(BookId id, @Nullable String name, @Nullable String owner, boolean stayAsManager) {
		this.lock.acquire(id, Right.ADMIN);
		Book book = this.books.get(id);
		if (name != null && !name.equals(book.name())) {
			this.books.rename(id, Texts.requireName("name", name, MAX_NAME));
			this.audit.record(id.event(Action.EDITED).saying("renamed"));
		}
		if (owner != null && !owner.strip().equalsIgnoreCase(book.owner())) {
			handOver(id, Account.current(), owner, stayAsManager);
		}
		return this.books.get(id);
	}

	/**
	 * A number only: an administrator is not told even the names of other people's books.
	 */
	@ForAdministrators
	public int countOwnedBy(Account owner) {
		return this.books.ownedBy(owner).size();
	}

	/** Gives all of a leaver's books to someone else, and takes the leaver off them. */
	@ForAdministrators
	public int handOverAll(Account leaver, String newOwner) {
		List<BookId> owned = this.books.ownedBy(leaver);
		owned.forEach((id) -> handOver(id, leaver, newOwner, false));
		if (!owned.isEmpty()) {
			String deed = "handed the address books of " + leaver + " over to "
					+ this.accounts.named("owner", newOwner);
			this.notices.tellUser(leaver.id(), deed);
			this.notices.tellOthers(managersOf(owned), deed);
		}
		return owned.size();
	}

	private Set<Long> managersOf(List<BookId> ids) {
		return this.lookup.findAll(ids)
			.values()
			.stream()
			.flatMap((list) -> list.own().stream())
			.filter((entry) -> entry.grant().manages())
			.map((entry) -> entry.recipient().sid())
			.collect(Collectors.toSet());
	}

	private void handOver(BookId id, Account from, String to, boolean stay) {
		this.acls.handOver(id, from, this.accounts.named("owner", to), stay);
		this.books.clearPersonal(id);
	}

	private BookView view(BookId id) {
		return new BookView(this.books.get(id), this.permissions.on(id));
	}

}
