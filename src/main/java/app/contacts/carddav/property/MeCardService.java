package app.contacts.carddav.property;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;

/** Remembers which card Apple's clients show as the user's own. */
@Service
@Transactional
public class MeCardService {

	public static final int MAX_LENGTH = 2_000;

	private final MeCards cards;

	MeCardService(MeCards cards) {
		this.cards = cards;
	}

	/** Empty if none is chosen. */
	@PreAuthorize("isAuthenticated()")
	public String href() {
		return this.cards.of(Account.current());
	}

	@PreAuthorize("isAuthenticated() and !hasAuthority('SCOPE_read')")
	public void choose(String href) {
		this.cards.set(Account.current(), href);
	}

}
