package app.contacts.contact;

import java.util.List;
import java.util.stream.Collectors;

import jakarta.servlet.http.HttpServletRequest;

import app.contacts.access.ContactId;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/** The contacts that were ticked in a list. */
public record Selection(List<ContactId> ids) {

	private static final int MAX = 1_000;

	/** From the parameters {@code id}. */
	public static Selection of(HttpServletRequest request) {
		List<String> ids = Requests.texts(request, "id").stream().distinct().toList();
		if (ids.isEmpty()) {
			throw Problem.invalid("Tick at least one contact first.");
		}
		if (ids.size() > MAX || !ids.stream().allMatch((id) -> id.matches("\\d{1,18}"))) {
			throw Problem.invalid("A selection is at most 1,000 contacts, each given by its number.");
		}
		return new Selection(ids.stream().map(ContactId::valueOf).distinct().toList());
	}

	/** The page that asks what to do with them. */
	public String page(String path, HttpServletRequest request) {
		return Forms.withQuery(path, "back", Forms.returnPath(request, "/contacts"))
				+ this.ids.stream().map((id) -> "&id=" + id).collect(Collectors.joining());
	}

}
