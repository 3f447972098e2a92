package app.contacts.access;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;

import app.contacts.account.Account;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.support.Batches;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * The one class that changes access lists. Each change locks, reads afresh, checks the
 * caller again, keeps the owner's rights whole, and writes its audit record.
 * <p>
 * It stands in for {@code JdbcMutableAclService}, whose {@code updateAcl} rewrites all
 * entries without a lock and then runs one query for each contact of the book.
 */
@Component
public class AclWriter {

	private final AclRows rows;

	private final BookLock lock;

	private final AclLookup lookup;

	private final Permissions permissions;

	private final AuditLog audit;

	AclWriter(AclRows rows, BookLock lock, AclLookup lookup, Permissions permissions, AuditLog audit) {
		this.rows = rows;
		this.lock = lock;
		this.lookup = lookup;
		this.permissions = permissions;
		this.audit = audit;
	}

	public BookId createBook(Account owner) {
		BookId book = this.rows.insertBook(Recipient.of(owner));
		this.rows.put(List.of(book), Recipient.of(owner), Grant.MANAGER);
		return book;
	}

	public List<ContactId> createContacts(BookId book, int count) {
		this.lock.acquire(book, Right.CREATE);
		return insertContacts(book, count, creatorsGrant(book));
	}

	/**
	 * The same for a long transaction, which takes the book's lock only as it commits.
	 * Nobody sees the contacts before that, and the caller is checked again then.
	 */
	public List<ContactId> createContactsUnseen(BookId book, int count) {
		this.permissions.require(book, Right.CREATE);
		Publication publication = PerTransaction.get(Publication.class,
				() -> new Publication(book, creatorsGrant(book), () -> creatorsGrant(book), this.lock));
		Assert.state(publication.book().equals(book), "One transaction fills one book");
		return insertContacts(book, count, publication.given());
	}

	/**
	 * A creator who does not manage the book gets to manage the new contacts, until their
	 * share of the book ends.
	 */
	private Optional<Grant> creatorsGrant(BookId book) {
		return this.permissions.allow(book, Right.ADMIN) ? Optional.empty()
				: Optional.of(Grant.MANAGER.endingAt(this.permissions.endOf(book, Right.CREATE)));
	}

	private List<ContactId> insertContacts(BookId book, int count, Optional<Grant> creatorsGrant) {
		Recipient creator = Recipient.of(Account.current());
		List<ContactId> ids = this.rows.insertContacts(book, creator, count);
		creatorsGrant.ifPresent((grant) -> this.rows.put(ids, creator, grant));
		return ids;
	}

	/** Replaces the recipient's entry. */
	public void put(ObjectId id, Recipient recipient, Grant grant) {
		AccessList list = this.lock.acquire(id, Right.ADMIN);
		GrantRules.check(list, recipient, grant, this.rows::now);
		if (recipient.equals(list.bookOwner())) {
			return;
		}
		this.rows.put(List.of(id), recipient, grant);
		this.audit.record(id.event(grant.blocked() ? Action.BLOCKED : Action.SHARED)
			.to(recipient.auditName())
			.saying(grant.blocked() ? "" : grant.phrase(id) + grant.ending()));
	}

	/** Removes the recipient's grant or block, if there is one. */
	public void remove(ObjectId id, Recipient recipient) {
		AccessList list = this.lock.acquire(id, Right.ADMIN);
		if (recipient.equals(list.bookOwner()) && (id instanceof BookId || list.isPrivate())) {
			throw GrantRules.ownerStays(recipient);
		}
		list.entryFor(recipient).ifPresent((entry) -> {
			if (entry.grant().blocked()) {
				Acting.refuse("lift a block");
			}
			this.rows.remove(List.of(id), recipient);
			this.audit.record(id.event(Action.REVOKED)
				.to(recipient.auditName())
				.saying(entry.grant().blocked() ? "lifted a block" : ""));
		});
	}

	/**
	 * Removes the recipient's entries on contacts of the book.
	 * @param managed picks, once the lock is held, contacts that the caller manages
	 * @return how many entries there were
	 */
	public int removeFromContacts(BookId book, Recipient recipient, Supplier<List<ContactId>> managed) {
		if (recipient.equals(this.lock.acquire(book, Right.ADMIN).bookOwner())) {
			throw GrantRules.ownerStays(recipient);
		}
		List<ContactId> contacts = managed.get();
		for (List<ContactId> some : Batches.of(contacts, 1_000)) {
			this.permissions.prepare(some);
			some.forEach((contact) -> this.permissions.require(contact, Right.ADMIN));
			this.rows.remove(some, recipient);
		}
		this.audit.record(book.event(Action.REVOKED)
			.to(recipient.auditName())
			.saying("on " + Texts.count(contacts.size(), "contact")));
		return contacts.size();
	}

	/**
	 * A private contact has an entry for the book's owner, for as long as it is private.
	 */
	public void setInheriting(ContactId contact, boolean inheriting) {
		AccessList list = this.lock.acquire(contact, Right.ADMIN);
		if (list.isEntriesInheriting() == inheriting) {
			return;
		}
		if (inheriting) {
			Acting.refuse("end a contact's privacy");
		}
		this.rows.setInheriting(contact, inheriting);
		if (inheriting) {
			this.rows.remove(List.of(contact), list.bookOwner());
		}
		else {
			this.rows.put(List.of(contact), list.bookOwner(), Grant.MANAGER);
		}
		this.audit.record(contact.event(inheriting ? Action.INHERITANCE_RESTORED : Action.MADE_PRIVATE));
	}

	/** The contact takes its own entries along, except a block of its new owner. */
	public void move(ContactId contact, BookId target) {
		this.lock.acquireAll(List.of(contact, target));
		this.permissions.require(contact, Right.ADMIN);
		this.permissions.require(target, Right.CREATE);
		Acting.refuse("move a contact");
		AccessList list = this.lookup.get(contact);
		Recipient owner = this.lookup.get(target).bookOwner();
		this.rows.setParent(contact, target);
		if (list.isPrivate()) {
			this.rows.put(List.of(contact), owner, Grant.MANAGER);
		}
		else if (list.entryFor(owner).filter((entry) -> entry.grant().blocked()).isPresent()) {
			this.rows.remove(List.of(contact), owner);
		}
		this.audit.record(contact.event(Action.MOVED).saying("from book " + list.book() + " to book " + target));
	}

	/**
	 * Makes someone else the owner. The service has decided that the caller may do this
	 * for {@code from}; what can change during the wait is who the owner is.
	 * @param stay whether the former owner keeps their entries, as a manager
	 */
	public void handOver(BookId book, Account from, Account to, boolean stay) {
		Acting.refuse("hand a book over");
		this.lock.acquireAll(List.of(book));
		Recipient former = Recipient.of(from);
		Recipient next = Recipient.of(to);
		if (!this.lookup.get(book).bookOwner().equals(former)) {
			throw new AccessDeniedException("Only its owner hands a book over");
		}
		if (!to.enabled() || former.equals(next)) {
			throw Problem.conflict("owner",
					to.username() + (to.enabled() ? " is the owner already." : " is disabled."));
		}
		this.rows.setOwner(book, next);
		this.rows.put(List.of(book), next, Grant.MANAGER);
		this.rows.remove(this.rows.contactsWithEntry(book, next), next);
		this.rows.put(this.rows.privateContacts(book), next, Grant.MANAGER);
		if (!stay) {
			this.rows.remove(List.of(book), former);
			this.rows.remove(this.rows.contactsWithEntry(book, former), former);
		}
		for (Account told : List.of(from, to)) {
			this.audit.record(book.event(Action.HANDED_OVER).to(told.username()).saying("from " + from + " to " + to));
		}
	}

	/**
	 * Clears away entries that already count nowhere.
	 * @param ended finds them, once the lock is held
	 */
	void removeEnded(BookId book, Supplier<List<Entry>> ended) {
		this.lock.acquireAll(List.of(book));
		for (Entry entry : ended.get()) {
			this.rows.remove(List.of(entry.on()), entry.recipient());
			this.audit.record(entry.on()
				.event(Action.SHARE_ENDED)
				.to(entry.recipient().auditName())
				.saying("had access" + entry.grant().ending()));
		}
	}

	/** For objects whose rows are gone for good. Contacts go before their book. */
	public void delete(List<? extends ObjectId> ids) {
		this.rows.delete(ids);
	}

}
