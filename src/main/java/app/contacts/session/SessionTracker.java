package app.contacts.session;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.support.Secrets;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/**
 * Ties a request, its HTTP session and its remember-me cookie to an {@link OpenSession}.
 */
@Component
class SessionTracker {

	private static final String ATTRIBUTE = "openSession";

	private final OpenSessions sessions;

	SessionTracker(OpenSessions sessions) {
		this.sessions = sessions;
	}

	/** Whether the HTTP session has ever been tied to one. */
	static boolean isTied(HttpServletRequest request) {
		return request.getSession().getAttribute(ATTRIBUTE) != null;
	}

	/** Known to the end of the request, even once the HTTP session is gone. */
	static Optional<Visit> current(HttpServletRequest request) {
		return Optional.ofNullable((Visit) request.getAttribute(ATTRIBUTE));
	}

	static void tie(HttpServletRequest request) {
		current(request).ifPresent((visit) -> request.getSession().setAttribute(ATTRIBUTE, visit.session().id()));
	}

	/** Whether the HTTP session is tied to one of this account that is still open. */
	boolean resume(Account account, HttpServletRequest request) {
		return request.getSession().getAttribute(ATTRIBUTE) instanceof String id && visit(account, id, request);
	}

	/**
	 * Finds or starts that of a remember-me cookie, or else of the HTTP session.
	 * @param cookieExpiry tells one of an account's cookies from another. The cookie's
	 * text would not: it can be spelled in many ways.
	 * @return false if it has been ended
	 */
	boolean open(Account account, Optional<Instant> cookieExpiry, HttpServletRequest request) {
		String id = Secrets.sha256(account.stamp() + " "
				+ cookieExpiry.map(Instant::toString).orElseGet(() -> request.getSession().getId()));
		OffsetDateTime now = Timestamps.now();
		this.sessions.add(account, new OpenSession(id, BrowserNames.of(request.getHeader(HttpHeaders.USER_AGENT)),
				address(request), now, now, cookieExpiry.map((end) -> end.atOffset(ZoneOffset.UTC)).orElse(null)));
		return visit(account, id, request);
	}

	void end(Visit visit) {
		this.sessions.end(visit.session());
	}

	private boolean visit(Account account, String id, HttpServletRequest request) {
		Optional<OpenSession> found = this.sessions.find(account, id);
		found.ifPresent((session) -> {
			this.sessions.noteUse(session, address(request));
			request.setAttribute(ATTRIBUTE, new Visit(account, session));
		});
		return found.isPresent();
	}

	private static String address(HttpServletRequest request) {
		return Texts.line(request.getRemoteAddr(), 64);
	}

	record Visit(Account account, OpenSession session) {
	}

}
