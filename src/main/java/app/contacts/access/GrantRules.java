package app.contacts.access;

import java.time.Instant;
import java.util.function.Supplier;

import app.contacts.support.Problem;

/** What even a manager cannot put on an access list. */
final class GrantRules {

	private GrantRules() {
	}

	static void check(AccessList list, Recipient recipient, Grant grant, Supplier<Instant> now) {
		if (grant.blocked() && !recipient.isUser()) {
			throw Problem.conflict("recipient", "Only a single user can be blocked, not a group or everyone.");
		}
		if (!list.id().rights().containsAll(grant.rights())) {
			throw Problem.invalid("permissions", "The permission 'create' exists only on books.");
		}
		if (grant.until() != null) {
			if (grant.blocked()) {
				throw Problem.invalid("until", "A block has no end: it lasts until a manager lifts it.");
			}
			if (!grant.until().isAfter(now.get())) {
				throw Problem.unprocessable("until", "That end has passed already. Choose a later one, or none.");
			}
		}
		if (recipient.equals(list.bookOwner())) {
			if (!grant.manages() || grant.until() != null) {
				throw ownerStays(recipient);
			}
		}
		else if (!list.entryFor(recipient).map(Entry::grant).orElse(Grant.BLOCK).covers(grant)) {
			checkNewAccess(list, recipient, grant);
		}
	}

	/** The caller manages it already, and so could gain nothing but time. */
	private static void checkNewAccess(AccessList list, Recipient recipient, Grant grant) {
		Sids caller = Sids.ofCaller();
		if (recipient.sid() != caller.user()) {
			Acting.refuse("share");
		}
		Instant end = list.endOf(Right.ADMIN, caller);
		if (end != null && grant.outlasts(end) && caller.ids().contains(recipient.sid())) {
			throw Problem.conflict("until", "You manage this " + Ends.phrase(end)
					+ ", so access that includes you must end by then. Another manager can give you longer.");
		}
	}

	static Problem ownerStays(Recipient owner) {
		return Problem.conflict("recipient",
				owner.name() + " owns the address book, and always manages it and all of its contacts.");
	}

}
