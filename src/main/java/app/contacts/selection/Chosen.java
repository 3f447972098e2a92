package app.contacts.selection;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;

import app.contacts.access.ContactId;
import app.contacts.contact.Selection;
import app.contacts.web.Forms;

/**
 * The contacts that something is to be done to.
 *
 * @param token under which they are stored; empty if they travel in the request
 */
public record Chosen(List<ContactId> ids, String token) {

	/** The page that asks what to do with them. */
	public String page(String path, HttpServletRequest request) {
		return this.token.isEmpty() ? new Selection(this.ids).page(path, request)
				: Forms.withQuery(Forms.withQuery(path, "back", back(request)), "selection", this.token);
	}

	static String back(HttpServletRequest request) {
		return Forms.returnPath(request, "/contacts");
	}

}
