package app.contacts.browse;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.mark.MarkService;
import app.contacts.web.Forms;

/** The star on a row and on a contact's page. */
@Controller
class FavouriteController {

	private final MarkService marks;

	private final ContactFinder contacts;

	FavouriteController(MarkService marks, ContactFinder contacts) {
		this.marks = marks;
		this.contacts = contacts;
	}

	@PostMapping("/contacts/{id}/favourite")
	View set(@PathVariable ContactId id, @RequestParam boolean favourite, HttpServletRequest request) {
		this.marks.setFavourite(id, favourite);
		return Forms.redirect(Forms.returnPath(request, id.path()));
	}

	/** For htmx, which puts the new star in the place of the old one. */
	@PostMapping(path = "/contacts/{id}/favourite", headers = "HX-Request")
	String setInPlace(@PathVariable ContactId id, @RequestParam boolean favourite, Model model) {
		this.marks.setFavourite(id, favourite);
		model.addAttribute("row", this.contacts.getToShow(id).row()).addAttribute("starred", favourite);
		return "browse/parts :: star";
	}

}
