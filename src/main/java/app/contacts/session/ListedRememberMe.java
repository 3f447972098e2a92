package app.contacts.session;

import java.time.Instant;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.web.authentication.rememberme.InvalidCookieException;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.audit.AuditLog;
import app.contacts.signin.RememberMe;

/** A signed cookie holds until it expires. These end with their {@link OpenSession}. */
final class ListedRememberMe extends RememberMe {

	private final SessionTracker tracker;

	ListedRememberMe(String key, Accounts accounts, AuditLog audit, SessionTracker tracker) {
		super(key, accounts, audit);
		this.tracker = tracker;
	}

	@Override
	protected UserDetails processAutoLoginCookie(String[] tokens, HttpServletRequest request,
			HttpServletResponse response) {
		Account account = (Account) super.processAutoLoginCookie(tokens, request, response);
		if (!this.tracker.open(account, Optional.of(expiry(tokens)), request)) {
			throw new InvalidCookieException("This sign-in was ended");
		}
		return account;
	}

	@Override
	protected Authentication createSuccessfulAuthentication(HttpServletRequest request, UserDetails user) {
		Authentication remembered = super.createSuccessfulAuthentication(request, user);
		SessionTracker.tie(request);
		return remembered;
	}

	/** The new cookie's entry takes the place of the one that the browser had. */
	@Override
	protected void setCookie(String[] tokens, int maxAge, HttpServletRequest request, HttpServletResponse response) {
		SessionTracker.Visit before = SessionTracker.current(request).orElseThrow();
		this.tracker.end(before);
		this.tracker.open(before.account(), Optional.of(expiry(tokens)), request);
		SessionTracker.tie(request);
		super.setCookie(tokens, maxAge, request, response);
	}

	@Override
	public void logout(HttpServletRequest request, HttpServletResponse response,
			@Nullable Authentication authentication) {
		SessionTracker.current(request).ifPresent(this.tracker::end);
		super.logout(request, response, authentication);
	}

	/**
	 * Of the request's cookie, if that names the account. Its signature is not checked.
	 */
	Optional<Instant> expiryIn(HttpServletRequest request, Account account) {
		try {
			return Optional.ofNullable(extractRememberMeCookie(request))
				.map(this::decodeCookie)
				.filter((tokens) -> tokens.length > 2 && tokens[0].equals(account.username()))
				.map(ListedRememberMe::expiry)
				.filter((end) -> end.isAfter(Instant.now())
						&& end.isBefore(Instant.now().plusSeconds(2L * getTokenValiditySeconds())));
		}
		catch (InvalidCookieException | NumberFormatException malformed) {
			return Optional.empty();
		}
	}

	private static Instant expiry(String[] tokens) {
		return Instant.ofEpochMilli(Long.parseLong(tokens[1]));
	}

}
