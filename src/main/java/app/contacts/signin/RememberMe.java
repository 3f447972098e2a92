package app.contacts.signin;

import java.time.Duration;
import java.util.function.Supplier;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.web.authentication.rememberme.InvalidCookieException;
import org.springframework.security.web.authentication.rememberme.TokenBasedRememberMeServices;

import app.contacts.account.Accounts;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;

/**
 * Signed cookies, which parallel requests cannot trip over as they do with rotating
 * tokens. Extended because {@code <remember-me>} keeps the session that the browser came
 * with, and lets a malformed cookie end in a 500.
 */
public class RememberMe extends TokenBasedRememberMeServices {

	private final AuditLog audit;

	public RememberMe(String key, Accounts accounts, AuditLog audit) {
		super(key, accounts);
		this.audit = audit;
		setTokenValiditySeconds((int) Duration.ofDays(30).toSeconds());
		setCookieCustomizer((cookie) -> cookie.setAttribute("SameSite", "Lax"));
	}

	@Override
	protected String[] decodeCookie(String cookie) {
		return orInvalid(() -> super.decodeCookie(cookie));
	}

	@Override
	protected UserDetails processAutoLoginCookie(String[] tokens, HttpServletRequest request,
			HttpServletResponse response) {
		return orInvalid(() -> super.processAutoLoginCookie(tokens, request, response));
	}

	@Override
	protected Authentication createSuccessfulAuthentication(HttpServletRequest request, UserDetails user) {
		HttpSession planted = request.getSession(false);
		if (planted != null) {
			planted.invalidate();
		}
		this.audit.record(new Actor(user.getUsername(), "", request.getRemoteAddr()),
				Event.of(Action.SIGNED_IN).to(user.getUsername()).saying("remembered by the browser"));
		return super.createSuccessfulAuthentication(request, user);
	}

	private static <T> T orInvalid(Supplier<T> step) {
		try {
			return step.get();
		}
		catch (IllegalArgumentException malformed) {
			throw new InvalidCookieException("The cookie is malformed");
		}
	}

}
