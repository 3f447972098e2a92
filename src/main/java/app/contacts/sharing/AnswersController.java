package app.contacts.sharing;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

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
	String explanation(@PathVariable String kind, @PathVariable long number, Principal caller,
			HttpServletRequest request, HttpServletResponse response, Model model) {
		ObjectId id = ObjectId.of(kind, number);
		String user = Requests.pickedOrTyped(request, "user").strip();
		Explanation explanation = orAskAgain(
				() -> this.explanations.explain(id, user.isEmpty() ? caller.getName() : user), user, response, model)
			.orElseGet(() -> this.explanations.explain(id, caller.getName()));
		model.addAttribute("explanation", explanation).addAttribute("managed", this.sharing.isManaged(id));
		return "sharing/explanation";
	}

	@GetMapping("/review")
	String review(@RequestParam(defaultValue = "0") long after, HttpServletRequest request,
			HttpServletResponse response, Model model) {
		String recipient = Requests.pickedOrTyped(request, "recipient");
		Recipient who = recipient.isBlank() ? null
				: orAskAgain(() -> this.directory.typed(recipient), recipient, response, model).orElse(null);
		if (who != null) {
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

	/** A name that means nobody, or several, brings the page back with suggestions. */
	private static <T> Optional<T> orAskAgain(Supplier<T> answer, String asked, HttpServletResponse response,
			Model model) {
		try {
			return Optional.of(answer.get());
		}
		catch (Problem problem) {
			if (problem.field().isEmpty()) {
				throw problem;
			}
			response.setStatus(problem.status().value());
			model.addAttribute("asked", asked)
				.addAttribute("askedInVain",
						new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
			return Optional.empty();
		}
	}

}
