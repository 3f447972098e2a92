package app.contacts.signin;

import org.springframework.security.authentication.AccountStatusException;

import app.contacts.account.Account;

/** The password was right, and is not enough for this account. */
public final class CodeRequired extends AccountStatusException {

	private static final long serialVersionUID = 1;

	private final Account account;

	CodeRequired(Account account) {
		super("This account has a second factor, so scripts and devices need an app password. "
				+ "Create one on the page My account.");
		this.account = account;
	}

	public Account account() {
		return this.account;
	}

}
