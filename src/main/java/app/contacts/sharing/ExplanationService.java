package app.contacts.sharing;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.Decision;
import app.contacts.access.Entry;
import app.contacts.access.ObjectId;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.book.Book;

/** Answers "why can they see this?" with the entry that the real decision stopped at. */
@Service
@Transactional
public class ExplanationService {

	private final AclLookup lookup;

	private final Accounts accounts;

	private final Titles titles;

	ExplanationService(AclLookup lookup, Accounts accounts, Titles titles) {
		this.lookup = lookup;
		this.accounts = accounts;
		this.titles = titles;
	}

	@PreAuthorize("hasPermission(#id, 'admin') or (authentication.name.equalsIgnoreCase(#username) and hasPermission(#id, 'read'))")
	public Explanation explain(ObjectId id, String username) {
		String title = this.titles.of(id);
		Account account = this.accounts.named("user", username);
		AccessList list = this.lookup.get(id);
		Book book = this.titles.bookIfReadable(list);
		return new Explanation(id, title, account.username(),
				id.rights()
					.stream()
					.map((right) -> Decision.about(list, account, right))
					.map((decision) -> new Explanation.Line(decision, reason(decision, account, list, book)))
					.toList());
	}

	private static String reason(Decision decision, Account account, AccessList list, @Nullable Book book) {
		if (!account.enabled()) {
			return "the account is disabled";
		}
		Entry entry = decision.entry();
		if (entry == null) {
			return list.isPrivate() ? "the contact is private, and none of its own entries allows it"
					: "no entry allows it";
		}
		boolean owner = entry.recipient().equals(list.bookOwner()) && book != null;
		return Titles.sentence(entry, (book != null) ? book.name() : null) + (owner ? ", as the book's owner" : "");
	}

}
