package app.contacts.history;

import java.util.List;

import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.CanDelete;
import app.contacts.access.CanManage;
import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.book.Book;
import app.contacts.book.Books;
import app.contacts.contact.BulkResult;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.ContactView;
import app.contacts.support.Problem;
import app.contacts.support.Timestamps;

/** Whoever may delete something can bring it back, with its sharing, for 30 days. */
@Service
@Transactional
public class TrashService {

	private final Trash trash;

	private final UndoneMerges undone;

	private final Books books;

	private final ContactRecords records;

	private final BookLock lock;

	private final Permissions permissions;

	private final AuditLog audit;

	TrashService(Trash trash, UndoneMerges undone, Books books, ContactRecords records, BookLock lock,
			Permissions permissions, AuditLog audit) {
		this.trash = trash;
		this.undone = undone;
		this.books = books;
		this.records = records;
		this.lock = lock;
		this.permissions = permissions;
		this.audit = audit;
	}

	@PreAuthorize("isAuthenticated()")
	@PostFilter("hasPermission(filterObject, 'delete') or hasPermission(filterObject, 'admin')")
	public List<ContactView> contacts(int offset, int limit) {
		return ContactView.of(this.trash.restorableBy(Sids.ofCaller(), offset, limit), this.permissions);
	}

	@PreAuthorize("isAuthenticated()")
	@PostFilter("hasPermission(filterObject, 'admin')")
	public List<Book> books() {
		return this.books.inTrash(Sids.ofCaller());
	}

	@CanDelete
	public void restore(ContactId id) {
		bringBack(id);
	}

	@PreFilter("hasPermission(filterObject, 'delete') or hasPermission(filterObject, 'admin')")
	public BulkResult restoreAll(List<ContactId> ids) {
		this.lock.acquireAll(ids);
		return BulkResult.of(ids, this::bringBack);
	}

	/**
	 * An editor's {@code delete} on a book is about its contacts; the book takes a
	 * manager.
	 */
	@CanManage
	public void deleteBook(BookId id) {
		this.lock.acquire(id, Right.ADMIN);
		this.books.setDeleted(this.books.get(id).id(), Timestamps.now());
		this.records.followBook(id, true);
		this.audit.record(id.event(Action.DELETED));
	}

	@CanManage
	public void restoreBook(BookId id) {
		this.lock.acquire(id, Right.ADMIN);
		if (this.books.find(id).map(Book::deletedAt).isEmpty()) {
			throw Problem.conflict("That address book is not in the trash.");
		}
		this.books.setDeleted(id, null);
		this.records.followBook(id, false);
		this.audit.record(id.event(Action.RESTORED));
	}

	private void bringBack(ContactId id) {
		this.lock.acquire(id, Right.DELETE);
		if (!this.trash.holds(id)) {
			throw Problem.conflict("Not in the trash, or its address book must come back first.");
		}
		this.records.takeFromTrash(id);
		this.undone.noteRestored(id);
		this.audit.record(id.event(Action.RESTORED));
	}

}
