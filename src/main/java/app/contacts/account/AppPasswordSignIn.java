package app.contacts.account;

import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;

/** A sign-in that remembers its app password, which the stock token has no place for. */
final class AppPasswordSignIn extends UsernamePasswordAuthenticationToken {

	private static final long serialVersionUID = 1L;

	private final long appPassword;

	AppPasswordSignIn(Account account, AppPassword used) {
		super(account, null, (used.readOnly() ? WayIn.READ_ONLY_APP_PASSWORD : WayIn.APP_PASSWORD).authenticate(account)
			.getAuthorities());
		this.appPassword = used.id();
	}

	long appPassword() {
		return this.appPassword;
	}

}
