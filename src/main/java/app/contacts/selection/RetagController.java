package app.contacts.selection;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

import app.contacts.book.BookService;
import app.contacts.browse.ListAddress;
import app.contacts.contact.ContactQuery.Only;
import app.contacts.support.Problem;
import app.contacts.tag.Census;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/**
 * Renaming or deleting a tag, on all contacts that have it and that the caller may edit.
 */
@Controller
@RequestMapping("/contacts/tags")
class RetagController {

	private final Selections selections;

	private final TagService tags;

	private final BookService books;

	RetagController(Selections selections, TagService tags, BookService books) {
		this.selections = selections;
		this.tags = tags;
		this.books = books;
	}

	@GetMapping("/edit")
	String form(HttpServletRequest request, Model model) {
		ListAddress tagged = tagged(request);
		Census census = this.tags.glance(tagged.book(), tagged.tag());
		model.addAttribute("scope", tagged)
			.addAttribute("census", census)
			.addAttribute("tag", census.tag(tagged.tag()).map(TagCount::name).orElse(tagged.tag()))
			.addAttribute("book", (tagged.book() != null) ? this.books.get(tagged.book()) : null);
		return "selection/retag";
	}

	@PostMapping("/rename")
	View rename(HttpServletRequest request) {
		ListAddress tagged = tagged(request);
		String name = Requests.text(request, "name");
		return apply(tagged,
				new Change("Renamed the tag on", "edit", (ids) -> this.tags.rename(ids, tagged.tag(), name)),
				tagged.tagged(name.strip()).path(), request);
	}

	@PostMapping("/delete")
	View delete(HttpServletRequest request) {
		ListAddress tagged = tagged(request);
		return apply(tagged, new Change("Took the tag off", "edit", (ids) -> this.tags.remove(ids, tagged.tag())),
				tagged.tagged("").at("/contacts/tags"), request);
	}

	private View apply(ListAddress tagged, Change change, String nextPath, HttpServletRequest request) {
		return Forms.submit(request, tagged.at("/contacts/tags/edit"),
				() -> this.selections.apply(this.selections.all(tagged), change, nextPath));
	}

	private static ListAddress tagged(HttpServletRequest request) {
		ListAddress list = ListAddress.of(request);
		if (list.tag().isEmpty()) {
			throw Problem.invalid("Choose a tag first.");
		}
		return new ListAddress(list.book(), false, Only.ALL, list.tag(), "");
	}

}
