package app.contacts.contact;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.CanCreate;
import app.contacts.access.CanDelete;
import app.contacts.access.CanWrite;
import app.contacts.access.ContactId;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.book.Books;
import app.contacts.card.Card;
import app.contacts.support.Problem;

/** Changing contacts. Pages, the API and CardDAV all come through here. */
@Service
@Transactional
public class ContactService {

	private final Contacts contacts;

	private final ContactRecords records;

	private final Books books;

	private final AclWriter acls;

	private final BookLock lock;

	private final Permissions permissions;

	private final AuditLog audit;

	ContactService(Contacts contacts, ContactRecords records, Books books, AclWriter acls, BookLock lock,
			Permissions permissions, AuditLog audit) {
		this.contacts = contacts;
		this.records = records;
		this.books = books;
		this.acls = acls;
		this.lock = lock;
		this.permissions = permissions;
		this.audit = audit;
	}

	@CanCreate
	public Contact create(BookId book, Card card) {
		StoredCard stored = StoredCard.of(card);
		List<ContactId> ids = this.acls.createContacts(book, 1);
		this.records.insert(this.books.get(book).id(), ids, List.of(stored));
		this.audit.record(ids.get(0).event(Action.CREATED));
		return Contact.of(this.contacts.get(ids.get(0)), stored.card(), this.permissions);
	}

	/**
	 * Applies the edit to the current card, and keeps that card as history.
	 * @param basedOn tells whether a version is the one that the editor saw
	 * @throws EditConflict if it is not
	 */
	@CanWrite
	public Contact update(ContactId id, IntPredicate basedOn, UnaryOperator<Card> edit) {
		Card saved = edit(id, basedOn, edit);
		return Contact.of(this.contacts.get(id), saved, this.permissions);
	}

	@PreFilter(filterTarget = "ids",
			value = "hasPermission(filterObject, 'write') or hasPermission(filterObject, 'admin')")
	public BulkResult updateAll(List<ContactId> ids, UnaryOperator<Card> edit) {
		this.lock.acquireAll(ids);
		return BulkResult.of(ids, (id) -> edit(id, (version) -> true, edit));
	}

	/**
	 * Moves the contact to the trash. Its access list stays, so that it comes back as it
	 * was.
	 */
	@CanDelete
	public void delete(ContactId id, IntPredicate basedOn) {
		trash(id, basedOn);
	}

	@PreFilter("hasPermission(filterObject, 'delete') or hasPermission(filterObject, 'admin')")
	public BulkResult deleteAll(List<ContactId> ids) {
		this.lock.acquireAll(ids);
		return BulkResult.of(ids, (id) -> trash(id, (version) -> true));
	}

	@PreAuthorize("hasPermission(#contact, 'admin') and (hasPermission(#book, 'create') or hasPermission(#book, 'admin'))")
	public void move(ContactId contact, BookId book) {
		relocate(contact, book);
	}

	@CanCreate
	@PreFilter(filterTarget = "ids", value = "hasPermission(filterObject, 'admin')")
	public BulkResult moveAll(List<ContactId> ids, BookId book) {
		this.lock.acquireAll(Stream.<ObjectId>concat(ids.stream(), Stream.of(book)).toList());
		return BulkResult.of(ids, (id) -> relocate(id, book));
	}

	private Card edit(ContactId id, IntPredicate basedOn, UnaryOperator<Card> edit) {
		ContactRow row = current(id, Right.WRITE, basedOn);
		Card card = this.contacts.card(id);
		Card edited = edit.apply(card);
		StoredCard next = StoredCard.of(edited.uid().isEmpty() ? edited.withUid(card.uid()) : edited, card);
		if (this.records.replace(row, card, next, null)) {
			this.audit.record(id.event(Action.EDITED));
		}
		return next.card();
	}

	private void trash(ContactId id, IntPredicate basedOn) {
		current(id, Right.DELETE, basedOn);
		this.records.moveToTrash(id);
		this.audit.record(id.event(Action.DELETED));
	}

	private void relocate(ContactId id, BookId book) {
		this.lock.acquireAll(List.of(id, book));
		if (this.contacts.get(id).book().equals(this.books.get(book).id())) {
			throw Problem.conflict("book", "Already in that address book.");
		}
		this.acls.move(id, book);
		this.records.setBook(id, book);
	}

	private ContactRow current(ContactId id, Right right, IntPredicate basedOn) {
		this.lock.acquire(id, right);
		ContactRow row = this.contacts.get(id);
		if (!basedOn.test(row.version())) {
			throw new EditConflict(row);
		}
		return row;
	}

}
