package app.contacts.notice;

import java.util.List;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;
import app.contacts.audit.AccountNotice;
import app.contacts.audit.Notices;

/** The caller's own notices. */
@Service
public class NoticeService {

	private static final int DISMISSED_SHOWN = 50;

	private final Notices notices;

	NoticeService(Notices notices) {
		this.notices = notices;
	}

	@PreAuthorize("isAuthenticated()")
	public List<AccountNotice> foremost() {
		return this.notices.foremost(Account.current().id());
	}

	/** All of them, so that none can be pushed out of sight. */
	@PreAuthorize("isAuthenticated()")
	public List<AccountNotice> open() {
		return this.notices.of(Account.current().id(), false, Integer.MAX_VALUE);
	}

	/**
	 * They stay in sight, because whoever resets a password could sign in and dismiss
	 * them.
	 */
	@PreAuthorize("isAuthenticated()")
	public List<AccountNotice> dismissed() {
		return this.notices.of(Account.current().id(), true, DISMISSED_SHOWN);
	}

	@PreAuthorize("isAuthenticated() and !hasAuthority('ROLE_PREVIOUS_ADMINISTRATOR')")
	@Transactional
	public void dismiss(long upTo, boolean alike) {
		this.notices.dismiss(Account.current().id(), upTo, alike);
	}

}
