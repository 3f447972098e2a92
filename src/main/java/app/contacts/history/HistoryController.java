package app.contacts.history;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.contact.CardDisplay;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactFinder;
import app.contacts.web.Forms;
import app.contacts.web.Next;

@Controller
@RequestMapping("/contacts/{id}/history")
class HistoryController {

	private static final int PAGE = 50;

	private final HistoryService history;

	private final ContactFinder contacts;

	HistoryController(HistoryService history, ContactFinder contacts) {
		this.history = history;
		this.contacts = contacts;
	}

	@GetMapping
	String list(@PathVariable ContactId id, @RequestParam(defaultValue = "2147483647") int before, Model model) {
		model.addAttribute("versions", this.history.list(id, before, PAGE))
			.addAttribute("contact", this.contacts.get(id).view());
		return "history/list";
	}

	@GetMapping("/{number}")
	String show(@PathVariable ContactId id, @PathVariable int number, Model model) {
		Version.WithCard earlier = this.history.get(id, number);
		Contact now = this.contacts.get(id);
		model.addAttribute("version", earlier.version()).addAttribute("earlier", CardDisplay.of(earlier.card()));
		model.addAttribute("contact", now.view()).addAttribute("current", CardDisplay.of(now.card()));
		model.addAttribute("differences", String.join(", ", now.card().changedSince(earlier.card())));
		return "history/version";
	}

	@PostMapping("/{number}/restore")
	View restore(@PathVariable ContactId id, @PathVariable int number, HttpServletRequest request) {
		return Forms.submit(request, id.path() + "/history", () -> {
			this.history.restore(id, number);
			return Next.page(id.path(), "The earlier version is back.");
		});
	}

	@PostMapping("/{number}/undo-merge")
	View undoMerge(@PathVariable ContactId id, @PathVariable int number, HttpServletRequest request) {
		return Forms.submit(request, id.path() + "/history", () -> {
			this.history.undoMerge(id, number);
			return Next.page(id.path(), "Both contacts are back as they were.");
		});
	}

}
