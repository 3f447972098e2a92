package app.contacts.sharing;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.AclWriter;
import app.contacts.access.Acting;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.CanManage;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.contact.BulkResult;
import app.contacts.support.Problem;

/**
 * Granting, blocking and revoking. From what is in the trash, access can only be taken.
 */
@Service
@Transactional
public class SharingService {

	private final AclWriter acls;

	private final AclLookup lookup;

	private final BookLock lock;

	private final Permissions permissions;

	private final Reach reach;

	private final Titles titles;

	SharingService(AclWriter acls, AclLookup lookup, BookLock lock, Permissions permissions, Reach reach,
			Titles titles) {
		this.acls = acls;
		this.lookup = lookup;
		this.lock = lock;
		this.permissions = permissions;
		this.reach = reach;
		this.titles = titles;
	}

	@CanManage
	public Sharing get(ObjectId id) {
		AccessList list = this.lookup.get(id);
		return new Sharing(id, this.titles.of(id), list.bookOwner(), list.isPrivate(), list.own(), list.inherited(),
				this.titles.bookIfReadable(list));
	}

	@PreAuthorize("isAuthenticated()")
	public boolean isManaged(ObjectId id) {
		return this.permissions.allow(id, Right.ADMIN);
	}

	@CanManage
	public boolean isInTrash(ObjectId id) {
		return !this.titles.isInUse(id);
	}

	@PreAuthorize("hasPermission(#contact, 'admin')")
	public void share(ContactId contact, Recipient recipient, Grant grant) {
		this.acls.put(grant.blocked() ? contact : inUse(contact), recipient, grant);
	}

	@PreAuthorize("hasPermission(#contact, 'admin')")
	public void revoke(ContactId contact, Recipient recipient) {
		this.acls.remove(contact, recipient);
	}

	@PreAuthorize("hasPermission(#book, 'admin')")
	public void share(BookId book, Recipient recipient, Grant grant) {
		this.acls.put(grant.blocked() ? book : inUse(book), recipient, grant);
	}

	@PreAuthorize("hasPermission(#book, 'admin')")
	public void revoke(BookId book, Recipient recipient) {
		this.acls.remove(book, recipient);
	}

	/** Gives all of them the grant, or none. */
	@CanManage
	public void shareWith(ObjectId id, List<Recipient> recipients, Grant grant) {
		callerLast(recipients)
			.forEach((recipient) -> this.acls.put(grant.blocked() ? id : inUse(id), recipient, grant));
	}

	/**
	 * Makes the contact private, or ends that.
	 * @param keepMine whether a caller who manages it through the book gets an entry
	 * first
	 */
	@PreAuthorize("hasPermission(#contact, 'admin')")
	public void setInheriting(ContactId contact, boolean inheriting, boolean keepMine) {
		inUse(contact);
		if (keepMine && !inheriting) {
			this.acls.put(contact, Recipient.of(Account.current()),
					Grant.MANAGER.endingAt(this.permissions.endOf(contact, Right.ADMIN)));
		}
		this.acls.setInheriting(contact, inheriting);
	}

	/**
	 * A contact counts as left out when one recipient cannot be given this grant on it.
	 */
	@PreFilter(filterTarget = "contacts", value = "hasPermission(filterObject, 'admin')")
	public BulkResult shareAll(List<ContactId> contacts, List<Recipient> recipients, Grant grant) {
		Acting.refuse("share");
		this.lock.acquireAll(contacts);
		List<Recipient> ordered = callerLast(recipients);
		return BulkResult.of(contacts, (contact) -> {
			Recipient owner = this.lookup.get(inUse(contact)).bookOwner();
			if (ordered.equals(List.of(owner))) {
				throw Problem.conflict(owner.name() + " owns the address book, and manages its contacts already.");
			}
			ordered.stream()
				.filter(Predicate.not(owner::equals))
				.forEach((recipient) -> this.acls.put(contact, recipient, grant.fittedTo(contact)));
		});
	}

	/**
	 * On how many contacts of the book, among those the caller manages, the recipient has
	 * a grant.
	 */
	@CanManage
	public int countDirectGrants(BookId id, Recipient recipient) {
		return this.reach.directGrants(id, recipient, Sids.ofCaller()).size();
	}

	/** Removes the grants that {@link #countDirectGrants} counts. */
	@CanManage
	public int revokeDirectGrants(BookId id, Recipient recipient) {
		return this.acls.removeFromContacts(id, recipient,
				() -> this.reach.directGrants(id, recipient, Sids.ofCaller()));
	}

	/** A lesser grant may end the caller's right to share. */
	private static List<Recipient> callerLast(List<Recipient> recipients) {
		return recipients.stream().sorted(Comparator.comparing(Recipient.of(Account.current())::equals)).toList();
	}

	private <T extends ObjectId> T inUse(T id) {
		this.titles.of(id);
		return id;
	}

}
