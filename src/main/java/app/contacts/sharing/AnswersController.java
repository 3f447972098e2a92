package app.contacts.sharing;

import java.security.Principal;
import java.util.List;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.web.Forms;

/** "Why can they see this?" and "What can they reach?" */
@Controller
class AnswersController {

	private static final int PAGE = 100;

	private final ExplanationService explanations;

	private final ReviewService reviews;

	private final SharingService sharing;

	private final DirectoryService directory;

	AnswersController(ExplanationService explanations, ReviewService reviews, SharingService sharing,
			DirectoryService directory) {
		this.explanations = explanations;
		this.reviews = reviews;
		this.sharing = sharing;
		this.directory = directory;
	}

	@GetMapping(Shares.ROUTE + "/explanation")
	String explanation(@PathVariable String kind, @PathVariable long number,
			@RequestParam(defaultValue = "") String user, Principal caller, Model model) {
		ObjectId id = ObjectId.of(kind, number);
		model.addAttribute("explanation", this.explanations.explain(id, user.isEmpty() ? caller.getName() : user));
		if (this.sharing.isManaged(id)) {
			model.addAttribute("directory", this.directory.list());
		}
		return "sharing/explanation";
	}

	@GetMapping("/review")
	String review(@RequestParam(defaultValue = "") String recipient, @RequestParam(defaultValue = "0") long after,
			Model model) {
		model.addAttribute("directory", this.directory.listWithDisabled());
		if (!recipient.isEmpty()) {
			Recipient who = this.directory.recipient(recipient);
			String here = Forms.withQuery("/review", "recipient", who.key());
			List<ReviewService.Finding> contacts = this.reviews.contacts(who, after, PAGE);
			model.addAttribute("who", who).addAttribute("here", here).addAttribute("contacts", contacts);
			model.addAttribute("books", (after == 0) ? this.reviews.books(who) : List.of());
			if (contacts.size() == PAGE) {
				model.addAttribute("next", Forms.withQuery(here, "after", contacts.get(PAGE - 1).id()));
			}
		}
		return "sharing/review";
	}

}
