package app.contacts.shell;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.book.BookService;
import app.contacts.web.Banners;
import app.contacts.web.Requests;

/** Adds what the layout shows on every page: banners, the user, and their books. */
public final class ShellInterceptor implements HandlerInterceptor {

	private static final int BOOKS_IN_SIDEBAR = 25;

	private final BookService books;

	private final Banners banners;

	public ShellInterceptor(BookService books, Banners banners) {
		this.books = books;
		this.banners = banners;
	}

	@Override
	public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
			@Nullable ModelAndView page) {
		if (page == null || page.getViewName() == null) {
			return;
		}
		page.addObject("banners", this.banners.current());
		page.addObject("base", request.getContextPath());
		page.addObject("path", Requests.path(request));
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		if (caller != null && caller.getPrincipal() instanceof Account me) {
			page.addObject("me", me);
			page.addObject("sidebarBooks",
					me.mustChangePassword() ? List.of() : this.books.list(Right.READ, 0, BOOKS_IN_SIDEBAR));
		}
	}

}
