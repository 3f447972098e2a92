package app.contacts.contact;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** Moving and deleting the ticked contacts, and the way to their other pages. */
@Controller
@RequestMapping("/contacts/selection")
class SelectionController {

	private final ContactFinder finder;

	private final ContactService contacts;

	private final BookService books;

	SelectionController(ContactFinder finder, ContactService contacts, BookService books) {
		this.finder = finder;
		this.contacts = contacts;
		this.books = books;
	}

	/**
	 * The list's form posts, to keep its CSRF token out of the address of the next page.
	 */
	@PostMapping("/to-{step:move|share|export}")
	View choose(@PathVariable String step, HttpServletRequest request) {
		return Forms.submit(request, back(request),
				() -> Next.page(Selection.of(request).page("/contacts/selection/" + step, request)));
	}

	@GetMapping("/move")
	String moveForm(HttpServletRequest request, Model model) {
		model.addAttribute("selected", this.finder.findAll(Selection.of(request).ids()))
			.addAttribute("back", back(request));
		model.addAttribute("targets", this.books.list(Right.CREATE, 0, Integer.MAX_VALUE));
		return "contact/move";
	}

	@PostMapping("/move")
	View move(@RequestParam BookId book, HttpServletRequest request) {
		return Forms.submit(request, back(request), () -> {
			List<ContactId> ids = Selection.of(request).ids();
			return Next.page(book.path(), this.contacts.moveAll(ids, book).describe(ids.size(), "Moved", "move"));
		});
	}

	@PostMapping("/delete")
	View delete(HttpServletRequest request) {
		return Forms.submit(request, back(request), () -> {
			List<ContactId> ids = Selection.of(request).ids();
			BulkResult result = this.contacts.deleteAll(ids);
			return Next.withUndo(back(request), result.describe(ids.size(), "Deleted", "delete"),
					result.done().isEmpty() ? "" : "/trash/restore", result.done());
		});
	}

	private static String back(HttpServletRequest request) {
		return Forms.returnPath(request, "/contacts");
	}

}
