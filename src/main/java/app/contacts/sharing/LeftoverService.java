package app.contacts.sharing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.CanManage;
import app.contacts.access.ContactId;
import app.contacts.access.Decision;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.account.Accounts;

/** What someone keeps on single contacts after they were taken off the book. */
@Service
@Transactional
public class LeftoverService {

	private final SharingService sharing;

	private final Reach reach;

	private final AclWriter acls;

	private final AclLookup lookup;

	private final BookLock lock;

	private final Accounts accounts;

	LeftoverService(SharingService sharing, Reach reach, AclWriter acls, AclLookup lookup, BookLock lock,
			Accounts accounts) {
		this.sharing = sharing;
		this.reach = reach;
		this.acls = acls;
		this.lookup = lookup;
		this.lock = lock;
		this.accounts = accounts;
	}

	/** Among the contacts that the caller manages. */
	@CanManage
	public Leftovers find(BookId id, Recipient recipient) {
		Map<Recipient, List<ContactId>> created = createdByMembers(id, recipient);
		return new Leftovers(recipient, this.sharing.countDirectGrants(id, recipient),
				created.values().stream().mapToInt(List::size).sum(),
				created.keySet().stream().map(Recipient::name).toList());
	}

	/** Removes what {@link #find} finds, and says from how many contacts. */
	@CanManage
	public int remove(BookId id, Recipient recipient) {
		this.lock.acquire(id, Right.ADMIN);
		Set<ContactId> contacts = new HashSet<>(this.reach.directGrants(id, recipient, Sids.ofCaller()));
		createdByMembers(id, recipient).forEach((creator, created) -> {
			this.acls.removeFromContacts(id, creator, () -> created);
			contacts.addAll(created);
		});
		this.sharing.revokeDirectGrants(id, recipient);
		return contacts.size();
	}

	/** A member who may still add contacts has not left the book. */
	private Map<Recipient, List<ContactId>> createdByMembers(BookId id, Recipient group) {
		Map<Recipient, List<ContactId>> left = new LinkedHashMap<>();
		if (!group.isUser()) {
			AccessList book = this.lookup.get(id);
			this.reach.createdByMembers(id, group, Sids.ofCaller()).forEach((username, created) -> {
				Account creator = this.accounts.loadUserByUsername(username);
				if (!Decision.about(book, creator, Right.CREATE).allowed()
						&& !Recipient.of(creator).equals(book.bookOwner())) {
					left.put(Recipient.of(creator), created);
				}
			});
		}
		return left;
	}

	/**
	 * What is left to one recipient.
	 *
	 * @param shared on how many contacts the recipient has a grant
	 * @param created how many the {@code creators}, members of the recipient, made and
	 * still manage
	 */
	public record Leftovers(Recipient recipient, int shared, int created, List<String> creators) {

		public boolean any() {
			return this.shared + this.created > 0;
		}

	}

}
