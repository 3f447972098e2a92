package app.contacts.notice;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.audit.Actor;
import app.contacts.web.Requests;

/** Puts the first open notice on top of every page. */
final class NoticeInterceptor implements HandlerInterceptor {

	private final NoticeService notices;

	NoticeInterceptor(NoticeService notices) {
		this.notices = notices;
	}

	@Override
	public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
			@Nullable ModelAndView page) {
		Actor actor = Actor.current();
		if (page == null || page.getViewName() == null || page.getViewName().contains("::")
				|| actor.username().isEmpty() || !actor.actingAs().isEmpty()) {
			return;
		}
		String query = (request.getQueryString() != null) ? "?" + request.getQueryString() : "";
		page.addObject("foremostNotices", this.notices.foremost());
		page.addObject("afterDismissing", request.getMethod().equals("GET") ? Requests.path(request) + query : "");
	}

}
