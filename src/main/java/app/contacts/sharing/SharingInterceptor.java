package app.contacts.sharing;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.access.Right;
import app.contacts.contact.ContactView;

/** Gives every page {@link People}, and a contact's page who has access to it. */
final class SharingInterceptor implements HandlerInterceptor {

	private final DirectoryService directory;

	private final SharingService sharing;

	SharingInterceptor(DirectoryService directory, SharingService sharing) {
		this.directory = directory;
		this.sharing = sharing;
	}

	@Override
	public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
			@Nullable ModelAndView page) {
		if (page == null || page.getViewName() == null) {
			return;
		}
		page.addObject("people", new People(this.directory));
		if (page.getViewName().equals("contact/show") && page.getModel().get("contact") instanceof ContactView contact
				&& contact.rights().has(Right.ADMIN)) {
			page.addObject("whoHasAccess", this.sharing.get(contact.id()));
		}
	}

}
