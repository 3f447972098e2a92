package app.contacts.access;

import java.util.ArrayList;
import java.util.List;

import app.contacts.account.Account;

/** The ids of the SIDs that someone holds, as SQL needs them. */
public record Sids(List<Long> ids) {

	/** The user's own, which is also the id of their account. */
	public long user() {
		return this.ids.get(0);
	}

	public static Sids ofCaller() {
		return of(Account.current());
	}

	public static Sids of(Account account) {
		List<Long> ids = new ArrayList<>(List.of(account.id()));
		account.groups().forEach((group) -> ids.add(group.id()));
		ids.add(Recipient.EVERYONE.sid());
		return new Sids(List.copyOf(ids));
	}

}
