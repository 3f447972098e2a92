package app.contacts.shell;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.access.BookId;
import app.contacts.account.Account;
import app.contacts.book.BookView;
import app.contacts.tag.TagService;

/** Adds the tags that the sidebar shows, unless a list has counted its own. */
final class TagsInterceptor implements HandlerInterceptor {

	private final TagService tags;

	TagsInterceptor(TagService tags) {
		this.tags = tags;
	}

	@Override
	public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
			@Nullable ModelAndView page) {
		String view = (page != null) ? page.getViewName() : null;
		// A fragment has no sidebar.
		if (page == null || view == null || view.contains("::") || page.getModel().containsKey("census")) {
			return;
		}
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		if (caller != null && caller.getPrincipal() instanceof Account me && !me.mustChangePassword()) {
			BookId book = (page.getModel().get("book") instanceof BookView shown) ? shown.id() : null;
			page.addObject("census", this.tags.glance(book, ""));
		}
	}

}
