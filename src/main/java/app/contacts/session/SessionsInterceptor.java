package app.contacts.session;

import java.util.Comparator;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.account.Account;

/** Puts the open sessions on "My account". */
final class SessionsInterceptor implements HandlerInterceptor {

	private final SessionService sessions;

	SessionsInterceptor(SessionService sessions) {
		this.sessions = sessions;
	}

	@Override
	public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
			@Nullable ModelAndView page) {
		if (page != null && "account/overview".equals(page.getViewName())) {
			String here = SessionTracker.current(request).map((visit) -> visit.session().id()).orElse("");
			page.addObject("thisSession", here);
			page.addObject("openSessions",
					this.sessions.list(Account.current())
						.stream()
						.sorted(Comparator.comparing((session) -> !session.id().equals(here)))
						.toList());
		}
	}

}
