package app.contacts.signin;

import java.io.IOException;
import java.util.Objects;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.WayIn;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Texts;
import app.contacts.web.Requests;

/** The sign-in page: it takes the account's password, and never an app password. */
public final class FormSignIn
		implements AuthenticationProvider, AuthenticationSuccessHandler, AuthenticationFailureHandler {

	static final String ERROR = "signInError";

	static final String USERNAME = "signInUsername";

	private final SavedRequestAwareAuthenticationSuccessHandler onwards = new SavedRequestAwareAuthenticationSuccessHandler();

	private final Accounts accounts;

	private final PasswordCheck passwords;

	private final KnownDevices devices;

	private final AuditLog audit;

	public FormSignIn(Accounts accounts, PasswordCheck passwords, KnownDevices devices, AuditLog audit) {
		this.accounts = accounts;
		this.passwords = passwords;
		this.devices = devices;
		this.audit = audit;
		this.onwards.setDefaultTargetUrl("/contacts");
	}

	@Override
	public boolean supports(Class<?> type) {
		return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
	}

	@Override
	public Authentication authenticate(Authentication attempt) {
		SignInDetails from = (SignInDetails) Objects.requireNonNull(attempt.getDetails());
		Account account = this.passwords.signIn(attempt.getName(), this.accounts.find(attempt.getName()),
				String.valueOf(attempt.getCredentials()), from, false);
		if (account.secondFactor()) {
			throw new CodeRequired(account);
		}
		this.audit.record(new Actor(account.username(), "", from.getRemoteAddress()),
				Event.of(Action.SIGNED_IN).to(account.username()).saying("with the password"));
		return WayIn.PASSWORD.authenticate(account);
	}

	@Override
	public void onAuthenticationSuccess(HttpServletRequest request, HttpServletResponse response,
			Authentication authentication) throws IOException, ServletException {
		this.devices.mark((Account) Objects.requireNonNull(authentication.getPrincipal()), request, response);
		this.onwards.onAuthenticationSuccess(request, response, authentication);
	}

	@Override
	public void onAuthenticationFailure(HttpServletRequest request, HttpServletResponse response,
			AuthenticationException failure) throws IOException {
		request.getSession().setAttribute(USERNAME, Texts.line(Requests.text(request, "username"), 64));
		refuse(request, response, String.valueOf(failure.getMessage()));
	}

	/** Leads to the sign-in page, which shows the message. */
	public static void refuse(HttpServletRequest request, HttpServletResponse response, String message)
			throws IOException {
		request.getSession().setAttribute(ERROR, message);
		response.sendRedirect(request.getContextPath() + "/login?error");
	}

}
