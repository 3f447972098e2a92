package app.contacts.access;

import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.security.acls.domain.SidRetrievalStrategyImpl;
import org.springframework.security.acls.model.Sid;
import org.springframework.security.acls.model.SidRetrievalStrategy;

import app.contacts.account.Account;
import app.contacts.account.WayIn;

/**
 * Whether someone may do one thing, and the entry that decided. Without an entry, the
 * answer is no.
 */
public record Decision(Right right, boolean allowed, @Nullable Entry entry) {

	private static final SidRetrievalStrategy SIDS = new SidRetrievalStrategyImpl();

	public static Decision about(AccessList list, Account account, Right right) {
		if (!account.enabled()) {
			return new Decision(right, false, null);
		}
		List<Sid> sids = SIDS.getSids(WayIn.PASSWORD.authenticate(account));
		Optional<Entry> direct = list.decidingEntry(right, sids);
		Optional<Entry> granting = direct.filter(Decision::grants)
			.or(() -> list.decidingEntry(Right.ADMIN, sids).filter(Decision::grants));
		return new Decision(right, granting.isPresent(), granting.or(() -> direct).orElse(null));
	}

	private static boolean grants(Entry entry) {
		return !entry.grant().blocked();
	}

}
