package app.contacts.outside;

import java.time.Duration;
import java.util.Optional;

import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Origin;
import app.contacts.settings.LdapSettings;
import app.contacts.settings.OidcSettings;
import app.contacts.support.Texts;

/**
 * A phone never signs in at the provider, so nothing else would tell that its owner has
 * left.
 */
@Component
public class AppPasswordPause {

	private final Accounts accounts;

	private final LdapSettings ldap;

	private final OidcSettings oidc;

	AppPasswordPause(Accounts accounts, LdapSettings ldap, OidcSettings oidc) {
		this.accounts = accounts;
		this.ldap = ldap;
		this.oidc = oidc;
	}

	/** What to tell the user; empty while the account's app passwords work. */
	public Optional<String> reason(Account account) {
		if (account.origin() == Origin.DIRECTORY && !this.ldap.isOn()) {
			return Optional.of("App passwords of this account are paused, because its directory is switched off.");
		}
		if (account.origin() == Origin.OPENID
				&& !this.accounts.signedInWithin(account, Duration.ofDays(this.oidc.appPasswordDays()))) {
			return Optional
				.of("App passwords of this account are paused after " + Texts.count(this.oidc.appPasswordDays(), "day")
						+ " without a sign-in. Sign in with a browser, and they work again.");
		}
		return Optional.empty();
	}

}
