package app.contacts.calendar;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.account.Accounts;
import app.contacts.account.AppPasswords;
import app.contacts.account.WayIn;
import app.contacts.outside.AppPasswordPause;
import app.contacts.support.Problem;
import app.contacts.web.ErrorPages;
import app.contacts.web.Requests;

/**
 * Signs a request in by the secret in its path. Only the calendar itself matches, so the
 * secret never reaches the audit log's list of refused paths.
 */
public final class CalendarSignIn extends OncePerRequestFilter implements AuthenticationEntryPoint {

	private static final Pattern LINK = Pattern.compile("/calendars/([a-z0-9-]{1,40})/birthdays\\.ics");

	private final AppPasswords appPasswords;

	private final Accounts accounts;

	private final AppPasswordPause pause;

	private final ErrorPages errors;

	public CalendarSignIn(AppPasswords appPasswords, Accounts accounts, AppPasswordPause pause, ErrorPages errors) {
		this.pause = pause;
		this.appPasswords = appPasswords;
		this.accounts = accounts;
		this.errors = errors;
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		Matcher link = LINK.matcher(Requests.path(request));
		if (link.matches()) {
			String secret = link.group(1);
			this.appPasswords.ownerOfCalendarLink(secret)
				.flatMap(this.accounts::find)
				.filter((account) -> account.enabled() && !account.mustChangePassword()
						&& this.pause.reason(account).isEmpty()
						&& this.appPasswords.useCalendarLink(account, secret).isPresent())
				.ifPresent((account) -> SecurityContextHolder
					.setContext(new SecurityContextImpl(WayIn.READ_ONLY_APP_PASSWORD.authenticate(account))));
		}
		chain.doFilter(request, response);
	}

	/** Not 401, on which a calendar program would ask for a password. */
	@Override
	public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure) {
		this.errors.send(request, response, new Problem(HttpStatus.NOT_FOUND,
				"This calendar link is wrong or no longer works. Create a new one under Birthdays."));
	}

}
