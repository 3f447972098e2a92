package app.contacts.factor;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.AbstractAuthenticationProcessingFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.web.util.WebUtils;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.WayIn;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.signin.SignInDetails;
import app.contacts.web.Requests;

/** Signs in with a code, after the password. Spring Security has no filter for these. */
final class CodeSignIn extends AbstractAuthenticationProcessingFilter {

	static final String ERROR = "codeError";

	private final Accounts accounts;

	private final CodeCheck codes;

	private final AuditLog audit;

	CodeSignIn(Accounts accounts, CodeCheck codes, AuditLog audit) {
		super(PathPatternRequestMatcher.pathPattern(HttpMethod.POST, CodePrompt.PATH));
		this.accounts = accounts;
		this.codes = codes;
		this.audit = audit;
		setAuthenticationConverter(this::readAttempt);
		setAuthenticationManager(this::authenticate);
		setAuthenticationFailureHandler((request, response, failure) -> {
			WebUtils.setSessionAttribute(request, ERROR,
					CodePrompt.pending(request).map((pending) -> failure.getMessage()).orElse(null));
			response.sendRedirect(request.getContextPath() + CodePrompt.PATH);
		});
	}

	private Authentication readAttempt(HttpServletRequest request) {
		Optional<Account> account = CodePrompt.pending(request)
			.map(CodePrompt.Pending::account)
			.flatMap((then) -> this.accounts.find(then.username())
				.filter((now) -> now.enabled() && now.stamp().equals(then.stamp())));
		if (account.isEmpty()) {
			request.getSession().removeAttribute(CodePrompt.PENDING);
			throw new CredentialsExpiredException("No right password came before");
		}
		AbstractAuthenticationToken attempt = UsernamePasswordAuthenticationToken.unauthenticated(account.get(),
				Requests.text(request, "code"));
		attempt.setDetails(new SignInDetails(request));
		return attempt;
	}

	private Authentication authenticate(Authentication attempt) {
		Account account = (Account) Objects.requireNonNull(attempt.getPrincipal());
		Actor actor = Actor.of(attempt);
		CodeCheck.Verdict verdict = this.codes.check(account, String.valueOf(attempt.getCredentials()),
				actor.address());
		if (!verdict.accepted()) {
			throw new BadCredentialsException(verdict.text());
		}
		this.audit.record(actor,
				Event.of(Action.SIGNED_IN).to(account.username()).saying("with the password and " + verdict.text()));
		return WayIn.PASSWORD_AND_CODE.authenticate(account);
	}

	@Override
	protected void successfulAuthentication(HttpServletRequest request, HttpServletResponse response, FilterChain chain,
			Authentication signIn) throws IOException, ServletException {
		request.getSession().removeAttribute(CodePrompt.PENDING);
		super.successfulAuthentication(request, response, chain, signIn);
	}

}
