package app.contacts.session;

import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.context.DeferredSecurityContext;
import org.springframework.security.core.context.SecurityContext;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.audit.Actor;
import app.contacts.settings.Settings;
import app.contacts.signin.FreshSecurityContexts;

/**
 * Lists each sign-in, whichever way it came in, and asks for every request whether it has
 * been ended. Deleting the HTTP session would not do: a remember-me cookie that is being
 * checked at that moment would start the next one.
 */
final class ListedSecurityContexts extends FreshSecurityContexts {

	private final SessionTracker tracker;

	private final ListedRememberMe rememberMe;

	ListedSecurityContexts(Accounts accounts, Settings settings, SessionTracker tracker, ListedRememberMe rememberMe) {
		super(accounts, settings);
		this.tracker = tracker;
		this.rememberMe = rememberMe;
	}

	@Override
	public DeferredSecurityContext loadDeferredContext(HttpServletRequest request) {
		DeferredSecurityContext loaded = super.loadDeferredContext(request);
		if (signedIn(loaded.get()).map((account) -> isOpen(account, request)).orElse(true)) {
			return loaded;
		}
		request.getSession().invalidate();
		return super.loadDeferredContext(request);
	}

	@Override
	public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {
		super.saveContext(context, request, response);
		// A remembered browser that gives the password again stays the same entry.
		signedIn(context).filter((account) -> !this.tracker.resume(account, request)).ifPresent((account) -> {
			this.tracker.open(account, Optional.empty(), request);
			SessionTracker.tie(request);
		});
	}

	private boolean isOpen(Account account, HttpServletRequest request) {
		if (SessionTracker.isTied(request)) {
			return this.tracker.resume(account, request);
		}
		// It began under a version that listed none.
		boolean open = this.tracker.open(account, this.rememberMe.expiryIn(request, account), request);
		SessionTracker.tie(request);
		return open;
	}

	/** Acting as someone happens in the administrator's session. */
	private static Optional<Account> signedIn(SecurityContext context) {
		return Optional.ofNullable(context.getAuthentication())
			.map((caller) -> Actor.administratorBehind(caller).orElse(caller).getPrincipal())
			.map(Account.class::cast);
	}

}
