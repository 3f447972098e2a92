package app.contacts.factor;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.session.SessionAuthenticationStrategy;
import org.springframework.web.util.WebUtils;

import app.contacts.account.Account;
import app.contacts.signin.CodeRequired;

/** Takes someone whose password was right on to the page that asks for the code. */
final class CodePrompt implements AuthenticationFailureHandler {

	static final String PATH = "/login/code";

	static final String PENDING = "pendingSignIn";

	private static final Duration TIME_TO_ANSWER = Duration.ofMinutes(10);

	private final AuthenticationFailureHandler otherFailures;

	private final SessionAuthenticationStrategy renewal;

	CodePrompt(AuthenticationFailureHandler otherFailures, SessionAuthenticationStrategy renewal) {
		this.otherFailures = otherFailures;
		this.renewal = renewal;
	}

	static Optional<Pending> pending(HttpServletRequest request) {
		return Optional.ofNullable((Pending) WebUtils.getSessionAttribute(request, PENDING))
			.filter((pending) -> Instant.now().isBefore(pending.until()));
	}

	@Override
	public void onAuthenticationFailure(HttpServletRequest request, HttpServletResponse response,
			AuthenticationException failure) throws IOException, ServletException {
		if (!(failure instanceof CodeRequired half)) {
			this.otherFailures.onAuthenticationFailure(request, response, failure);
			return;
		}
		// Or whoever planted the session would be past the password too.
		this.renewal.onAuthentication(UsernamePasswordAuthenticationToken.unauthenticated(half.account(), null),
				request, response);
		request.getSession()
			.setAttribute(PENDING, new Pending(half.account(), request.getParameter("remember-me") != null,
					Instant.now().plus(TIME_TO_ANSWER)));
		response.sendRedirect(request.getContextPath() + PATH);
	}

	/** A right password, for which no authority is granted yet. */
	record Pending(Account account, boolean remember, Instant until) implements Serializable {
	}

}
