package app.contacts.duplicate;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.Acting;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.access.Decision;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.card.Card;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.contact.Contacts;
import app.contacts.contact.StoredCard;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;
import app.contacts.support.Texts;

/** Likely duplicates among what the caller can read, and merging them. */
@Service
@Transactional
public class DuplicateService {

	private static final int MAX_PER_KEY = 10;

	private final Matches matches;

	private final Contacts contacts;

	private final ContactRecords records;

	private final Accounts accounts;

	private final AclLookup lookup;

	private final BookLock lock;

	private final Permissions permissions;

	private final AuditLog audit;

	DuplicateService(Matches matches, Contacts contacts, ContactRecords records, Accounts accounts, AclLookup lookup,
			BookLock lock, Permissions permissions, AuditLog audit) {
		this.matches = matches;
		this.contacts = contacts;
		this.records = records;
		this.accounts = accounts;
		this.lookup = lookup;
		this.lock = lock;
		this.permissions = permissions;
		this.audit = audit;
	}

	/** The contacts of up to {@code keys} shared keys, in the order of the keys. */
	@OnlyReadable
	public List<Match> find(String afterKey, int keys) {
		Sids sids = Sids.ofCaller();
		return this.matches.sharedKeys(sids, Texts.line(afterKey, 100), keys)
			.stream()
			.flatMap((key) -> ContactView.of(this.matches.withKey(key, sids, MAX_PER_KEY), this.permissions)
				.stream()
				.map((view) -> new Match(key, view)))
			.toList();
	}

	@CanMerge
	public MergePreview preview(ContactId keep, ContactId merge) {
		return plan(keep, merge);
	}

	/**
	 * Adds the second contact's data to the first, and moves the second to the trash.
	 * @return the version of the first contact that the merge replaced
	 */
	@CanMerge
	public int merge(ContactId keep, ContactId merge, String token) {
		this.lock.acquireAll(List.of(keep, merge));
		this.permissions.require(keep, Right.WRITE);
		this.permissions.require(merge, Right.DELETE);
		Acting.refuse("merge contacts");
		MergePreview plan = plan(keep, merge);
		if (!plan.token().equals(token)) {
			throw Problem.conflict("The contacts or their sharing changed after the preview. Look at it again.");
		}
		Card current = this.contacts.card(keep);
		this.records.replace(plan.kept(), current, StoredCard.of(plan.result(), current), merge);
		this.records.moveToTrash(merge);
		this.audit.record(keep.event(Action.MERGED).saying("with contact " + merge));
		return plan.kept().version();
	}

	private MergePreview plan(ContactId keep, ContactId merge) {
		if (keep.equals(merge)) {
			throw Problem.invalid("Choose two different contacts.");
		}
		ContactRow kept = this.contacts.get(keep);
		ContactRow merged = this.contacts.get(merge);
		// Even a count would tell who is blocked, to someone who pairs it with a contact
		// of their own.
		boolean manager = this.permissions.allow(keep, Right.ADMIN) && this.permissions.allow(merge, Right.ADMIN);
		List<Account> everyone = manager ? this.accounts.all() : List.of();
		Set<String> readKept = readers(keep, everyone);
		Set<String> readMerged = readers(merge, everyone);
		List<String> gaining = readKept.stream().filter(Predicate.not(readMerged::contains)).toList();
		int losing = (int) readMerged.stream().filter(Predicate.not(readKept::contains)).count();
		String token = Secrets.sign(Account.current().stamp(),
				keep + " " + kept.version() + " " + merge + " " + merged.version() + " " + gaining);
		return new MergePreview(kept, merged, this.contacts.card(keep).mergedWith(this.contacts.card(merge)),
				gaining.size(), gaining, losing,
				this.permissions.allow(merge, Right.WRITE) && this.permissions.allow(keep, Right.DELETE), token,
				manager);
	}

	private Set<String> readers(ContactId id, List<Account> everyone) {
		AccessList list = this.lookup.get(id);
		return everyone.stream()
			.filter((account) -> Decision.about(list, account, Right.READ).allowed())
			.map(Account::username)
			.collect(Collectors.toCollection(TreeSet::new));
	}

}
