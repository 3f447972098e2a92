package app.contacts.selection;

import java.util.Comparator;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.browse.ListAddress;
import app.contacts.contact.ContactService;
import app.contacts.history.TrashService;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

/** Moving, tagging and deleting a selection, and the way to its other pages. */
@Controller
@RequestMapping("/contacts/selection")
class SelectionController {

	private static final int TAGS_OFFERED = 200;

	private final Selections selections;

	private final ContactService contacts;

	private final BookService books;

	private final TagService tags;

	private final TrashService trash;

	SelectionController(Selections selections, ContactService contacts, BookService books, TagService tags,
			TrashService trash) {
		this.selections = selections;
		this.contacts = contacts;
		this.books = books;
		this.tags = tags;
		this.trash = trash;
	}

	/**
	 * The list's form posts, to keep its CSRF token out of the address of the next page.
	 */
	@PostMapping("/to-{step:move|share|export|tag}")
	View choose(@PathVariable String step, HttpServletRequest request) {
		return Forms.submit(request, Chosen.back(request), () -> ask(step, request));
	}

	@GetMapping("/move")
	String moveForm(HttpServletRequest request, Model model) {
		this.selections.describe(request, model);
		model.addAttribute("targets", this.books.list(Right.CREATE, 0, Integer.MAX_VALUE));
		return "selection/move";
	}

	@PostMapping("/move")
	View move(@RequestParam BookId book, HttpServletRequest request) {
		return Forms.submit(request, Chosen.back(request), () -> this.selections.apply(this.selections.of(request),
				new Change("Moved", "move", (ids) -> this.contacts.moveAll(ids, book)), book.path()));
	}

	@GetMapping("/tag")
	String tagForm(HttpServletRequest request, Model model) {
		this.selections.describe(request, model);
		model.addAttribute("known",
				this.tags.all(null)
					.stream()
					.sorted(Comparator.comparingLong(TagCount::count).reversed())
					.limit(TAGS_OFFERED)
					.toList());
		return "selection/tag";
	}

	@PostMapping("/tag")
	View tag(@RequestParam(defaultValue = "false") boolean remove, HttpServletRequest request) {
		Chosen chosen = this.selections.keep(this.selections.of(request));
		String name = Requests.text(request, "name");
		Change change = remove ? new Change("Took the tag off", "edit", (ids) -> this.tags.remove(ids, name))
				: new Change("Tagged", "edit", (ids) -> this.tags.add(ids, name));
		return Forms.submit(request, chosen.page("/contacts/selection/tag", request),
				() -> this.selections.apply(chosen, change, Chosen.back(request)));
	}

	@GetMapping("/delete")
	String deleteForm(HttpServletRequest request, Model model) {
		this.selections.describe(request, model);
		return "selection/delete";
	}

	/** "All that match" reaches beyond what was on the screen, so that asks first. */
	@PostMapping("/delete")
	View delete(HttpServletRequest request) {
		return Forms.submit(request, Chosen.back(request),
				() -> isAll(request) ? ask("delete", request) : this.selections.apply(this.selections.of(request),
						new Change("Deleted", "delete", this.contacts::deleteAll, true), Chosen.back(request)));
	}

	@PostMapping("/restore")
	View restore(HttpServletRequest request) {
		return Forms.submit(request, "/trash", () -> this.selections.apply(this.selections.of(request),
				new Change("Restored", "restore", this.trash::restoreAll), Chosen.back(request)));
	}

	@GetMapping("/jobs/{id}")
	String job(@PathVariable String id, HttpServletResponse response, Model model) {
		Job job = this.selections.job(id);
		boolean running = job.isRunning();
		if (running) {
			response.setHeader("Refresh", "2");
		}
		model.addAttribute("job", job).addAttribute("running", running);
		return "selection/job";
	}

	@PostMapping("/jobs/{id}/stop")
	View stop(@PathVariable String id) {
		this.selections.stop(id);
		return Forms.redirect(this.selections.job(id).path());
	}

	private Next ask(String step, HttpServletRequest request) {
		Chosen chosen = isAll(request) ? this.selections.all(ListAddress.of(request)) : this.selections.of(request);
		return Next.page(this.selections.keep(chosen).page("/contacts/selection/" + step, request));
	}

	private static boolean isAll(HttpServletRequest request) {
		return Requests.text(request, "all").equals("true");
	}

}
