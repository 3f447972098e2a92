package app.contacts.session;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.session.SessionAuthenticationStrategy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.ChangesOwnCredentials;
import app.contacts.account.WayIn;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.signin.PasswordService;

/** One's own open sessions. */
@Service
public class SessionService {

	private final OpenSessions sessions;

	private final Accounts accounts;

	private final ListedSecurityContexts contexts;

	private final ListedRememberMe rememberMe;

	private final SessionAuthenticationStrategy renewal;

	private final PasswordService passwords;

	private final AuditLog audit;

	SessionService(OpenSessions sessions, Accounts accounts, ListedSecurityContexts contexts,
			ListedRememberMe rememberMe, @Qualifier("sessionRenewal") SessionAuthenticationStrategy renewal,
			PasswordService passwords, AuditLog audit) {
		this.sessions = sessions;
		this.accounts = accounts;
		this.contexts = contexts;
		this.rememberMe = rememberMe;
		this.renewal = renewal;
		this.passwords = passwords;
		this.audit = audit;
	}

	/** The most recently used comes first. */
	@PreAuthorize("#account.username == principal.username")
	public List<OpenSession> list(Account account) {
		return this.sessions.of(account);
	}

	/** Does nothing if it is over already, or is not the account's. */
	@ChangesOwnCredentials
	@Transactional
	public void end(Account account, String id) {
		this.sessions.find(account, id).ifPresent((session) -> {
			this.sessions.end(session);
			this.audit.record(Event.of(Action.SESSION_ENDED)
				.to(account.username())
				.saying(session.browser() + " at " + session.address()));
		});
	}

	/**
	 * By the stamp and not row by row, which would miss copies of the caller's own
	 * cookies.
	 * @return the account with its new stamp, for {@link #staySignedIn}
	 */
	@ChangesOwnCredentials
	@Transactional
	public Account endAll(Account account) {
		this.accounts.lockUnchanged(account);
		this.accounts.endSignIns(account.id());
		this.audit.record(Event.of(Action.SESSION_ENDED).to(account.username()).saying("all others"));
		return this.accounts.loadUserByUsername(account.username());
	}

	/** Gives new cookies to the browser from which all sign-ins were just ended. */
	@ChangesOwnCredentials
	public void staySignedIn(Account account, WayIn way, HttpServletRequest request, HttpServletResponse response) {
		boolean remembered = this.rememberMe.expiryIn(request, account).isPresent() && SessionTracker.current(request)
			.filter((visit) -> visit.session().rememberedUntil() != null)
			.isPresent();
		Authentication signIn = way.authenticate(account);
		this.renewal.onAuthentication(signIn, request, response);
		this.contexts.saveContext(new SecurityContextImpl(signIn), request, response);
		this.passwords.markDevice(account, request, response);
		if (remembered) {
			this.rememberMe.onLoginSuccess(request, response, signIn);
		}
	}

}
