package app.contacts.signin;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.AppPassword;
import app.contacts.account.AppPasswords;
import app.contacts.account.WayIn;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Problem;
import app.contacts.web.ErrorPages;

/** HTTP Basic, for scripts and phones: an app password or the account's own. */
public final class BasicSignIn implements AuthenticationProvider, AuthenticationEntryPoint {

	/** Every request signs in anew; the log gets one line an hour. */
	private final Recent recorded = new Recent(Duration.ofHours(1));

	private final Accounts accounts;

	private final AppPasswords appPasswords;

	private final PasswordCheck passwords;

	private final AuditLog audit;

	private final ErrorPages errors;

	public BasicSignIn(Accounts accounts, AppPasswords appPasswords, PasswordCheck passwords, AuditLog audit,
			ErrorPages errors) {
		this.accounts = accounts;
		this.appPasswords = appPasswords;
		this.passwords = passwords;
		this.audit = audit;
		this.errors = errors;
	}

	@Override
	public boolean supports(Class<?> type) {
		return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
	}

	@Override
	public Authentication authenticate(Authentication attempt) {
		SignInDetails from = (SignInDetails) Objects.requireNonNull(attempt.getDetails());
		String secret = String.valueOf(attempt.getCredentials());
		Optional<Account> found = this.accounts.find(attempt.getName());
		// An app password cannot be guessed, so a right one never has to wait.
		Optional<AppPassword> app = found.flatMap((account) -> this.appPasswords.use(account, secret));
		Account account = app.isPresent() ? this.passwords.requireUnpaused(found.orElseThrow(), from)
				: this.passwords.signIn(attempt.getName(), found, secret, from, true);
		if (app.isEmpty() && account.secondFactor()) {
			record(account, Action.SIGN_IN_FAILED, "a script or device gave the password, not an app password", from);
			throw new CodeRequired(account);
		}
		if (account.mustChangePassword()) {
			throw new CredentialsExpiredException("Sign in with a browser and change the password first.");
		}
		record(account, Action.SIGNED_IN, app.map((used) -> "with the app password " + used.name())
			.orElse("with the password, by a script or device"), from);
		return app.map((used) -> used.authenticate(account)).orElseGet(() -> WayIn.PASSWORD.authenticate(account));
	}

	@Override
	public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure) {
		if (failure instanceof TooManyAttempts wait) {
			response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(wait.seconds()));
			this.errors.send(request, response,
					new Problem(HttpStatus.TOO_MANY_REQUESTS, String.valueOf(wait.getMessage())));
			return;
		}
		if (failure instanceof DirectoryPasswords.Unavailable) {
			// After a 401, a phone would ask its owner for another password.
			this.errors.send(request, response,
					new Problem(HttpStatus.SERVICE_UNAVAILABLE, String.valueOf(failure.getMessage())));
			return;
		}
		response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"Contacts\", charset=\"UTF-8\"");
		this.errors.send(request, response,
				new Problem(HttpStatus.UNAUTHORIZED,
						(failure instanceof InsufficientAuthenticationException)
								? "Sign in with HTTP Basic: your username, and your password or an app password."
								: String.valueOf(failure.getMessage())));
	}

	private void record(Account account, Action action, String how, SignInDetails from) {
		String key = account.username() + " " + from.getRemoteAddress() + " " + how;
		if (!this.recorded.contains(key)) {
			this.recorded.add(key);
			this.audit.record(new Actor(account.username(), "", from.getRemoteAddress()),
					Event.of(action).to(account.username()).saying(how));
		}
	}

}
