package app.contacts.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.book.BookView;
import app.contacts.support.Slice;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/** The lists: all contacts, one book's, and the books themselves. */
@Controller
class ListController {

	private static final int PAGE = 50;

	private final ContactFinder contacts;

	private final BookService books;

	ListController(ContactFinder contacts, BookService books) {
		this.contacts = contacts;
		this.books = books;
	}

	@GetMapping("/contacts")
	String all(@RequestParam(defaultValue = "false") boolean shared, HttpServletRequest request, Model model) {
		ContactQuery query = ContactQuery.all(PAGE + 1);
		model.addAttribute("shared", shared);
		return list(shared ? query.sharedWithMe() : query, shared ? "/contacts?shared=true" : "/contacts", request,
				model);
	}

	@GetMapping("/books/{id}")
	String inBook(@PathVariable BookId id, HttpServletRequest request, Model model) {
		model.addAttribute("book", this.books.get(id));
		return list(ContactQuery.all(PAGE + 1).in(id), id.path(), request, model);
	}

	@GetMapping("/books")
	String books(@RequestParam(defaultValue = "0") int from, Model model) {
		Slice<BookView> page = Slice.of(from, PAGE, (offset, limit) -> this.books.list(Right.READ, offset, limit));
		Map<BookId, Long> counts = this.contacts.countIn(page.items().stream().map(BookView::id).toList());
		model.addAttribute("page", page).addAttribute("counts", counts);
		return "book/list";
	}

	/**
	 * The query asks for one row more than a page, to learn whether another page follows.
	 */
	private String list(ContactQuery scope, String path, HttpServletRequest request, Model model) {
		String typed = Requests.text(request, "q").strip();
		Cursor after = Cursor.parse(request.getParameter("after"));
		Cursor before = Cursor.parse(request.getParameter("before"));
		ContactQuery query = scope.matching(typed);
		List<ContactView> found = this.contacts.list((before != null) ? query.before(before) : query.after(after));
		boolean more = found.size() > PAGE;
		List<ContactView> page = new ArrayList<>(found.subList(0, Math.min(found.size(), PAGE)));
		if (before != null) {
			Collections.reverse(page);
		}
		String first = typed.isEmpty() ? path : Forms.withQuery(path, "q", typed);
		if (!page.isEmpty() && ((before != null) ? more : after != null)) {
			model.addAttribute("previous", Forms.withQuery(first, "before", page.get(0).row().cursor()));
		}
		if (!page.isEmpty() && (before != null || more)) {
			model.addAttribute("next", Forms.withQuery(first, "after", page.get(page.size() - 1).row().cursor()));
		}
		model.addAttribute("contacts", page)
			.addAttribute("q", typed)
			.addAttribute("first", first)
			.addAttribute("paged", after != null || before != null);
		model.addAttribute("canManageSome", page.stream().anyMatch((view) -> view.rights().has(Right.ADMIN)));
		model.addAttribute("canDeleteSome", page.stream().anyMatch((view) -> view.rights().has(Right.DELETE)));
		return "contact/list";
	}

}
