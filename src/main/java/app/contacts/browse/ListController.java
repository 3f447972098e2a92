package app.contacts.browse;

import java.util.List;
import java.util.Locale;
import java.util.Map;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.book.BookView;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactQuery.Only;
import app.contacts.contact.SortOrder;
import app.contacts.support.Slice;
import app.contacts.support.Texts;
import app.contacts.tag.Census;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/** The lists: all contacts, one book's, and the books themselves. */
@Controller
class ListController {

	private static final int PAGE = 50;

	private static final int PRINTED = 1_000;

	private static final int SUGGESTED = 8;

	private static final int MAX_COUNTED = 10_000;

	private final ListService lists;

	private final ContactFinder contacts;

	private final BookService books;

	private final TagService tags;

	ListController(ListService lists, ContactFinder contacts, BookService books, TagService tags) {
		this.lists = lists;
		this.contacts = contacts;
		this.books = books;
		this.tags = tags;
	}

	@GetMapping("/contacts")
	String all(HttpServletRequest request, Model model) {
		list(ListAddress.of(null, request), PAGE, request, model);
		return "browse/list";
	}

	@GetMapping("/books/{id}")
	String inBook(@PathVariable BookId id, HttpServletRequest request, Model model) {
		list(ListAddress.of(id, request), PAGE, request, model);
		return "browse/list";
	}

	@GetMapping("/contacts/print")
	String print(HttpServletRequest request, Model model) {
		list(ListAddress.of(request), PRINTED, request, model);
		return "browse/print";
	}

	/** What drops down from the search box on pages that are no list. */
	@GetMapping("/contacts/suggestions")
	String suggestions(@RequestParam(defaultValue = "") String q, Model model) {
		model.addAttribute("q", q.strip())
			.addAttribute("rows",
					q.isBlank() ? List.of() : this.lists.rows(ContactQuery.all(SUGGESTED).matching(q.strip())));
		return "browse/parts :: suggestions";
	}

	@PostMapping("/contacts/sort")
	View sort(@RequestParam String sort, HttpServletRequest request) {
		this.lists.choose(SortOrder.named(sort));
		return Forms.redirect(Forms.returnPath(request, "/contacts"));
	}

	@GetMapping("/books")
	String books(@RequestParam(defaultValue = "0") int from, Model model) {
		Slice<BookView> page = Slice.of(from, PAGE, (offset, limit) -> this.books.list(Right.READ, offset, limit));
		Map<BookId, Long> counts = this.contacts.countIn(page.items().stream().map(BookView::id).toList());
		model.addAttribute("page", page).addAttribute("counts", counts);
		return "book/list";
	}

	private void list(ListAddress address, int size, HttpServletRequest request, Model model) {
		BookView book = (address.book() != null) ? this.books.get(address.book()) : null;
		ListPage page = ListPage.read(this.lists, address, size, request);
		Census census = this.tags.glance(address.book(), address.tag());
		String tag = census.tag(address.tag()).map(TagCount::name).orElse(address.tag());
		String query = request.getQueryString();
		model.addAttribute("list", address)
			.addAttribute("book", book)
			.addAttribute("page", page)
			.addAttribute("q", address.q());
		model.addAttribute("census", census).addAttribute("tag", tag).addAttribute("orders", SortOrder.values());
		model.addAttribute("heading", heading(address, book, tag))
			.addAttribute("count", count(address, page, census, request.getParameter("count") != null))
			.addAttribute("here", Requests.path(request) + ((query != null) ? "?" + query : ""));
	}

	private static String heading(ListAddress address, @Nullable BookView book, String tag) {
		if (book != null) {
			return book.name();
		}
		if (address.shared() || !tag.isEmpty()) {
			return address.shared() ? "Shared with me" : tag;
		}
		return (address.only() == Only.ALL) ? "All contacts" : ListAddress.label(address.only());
	}

	/** Null where counting means reading every match, and nobody has asked for that. */
	private @Nullable String count(ListAddress address, ListPage page, Census census, boolean asked) {
		if (page.isAll()) {
			return Texts.count(page.rows().size(), "contact");
		}
		if (census.exact() && address.q().isEmpty() && address.only() == Only.ALL && !address.shared()) {
			return Texts.count(address.tag().isEmpty() ? census.contacts()
					: census.tag(address.tag()).map(TagCount::count).orElse(0L), "contact");
		}
		if (address.parameters().isEmpty() && census.contacts() >= MAX_COUNTED) {
			return census.format(census.contacts()) + " contacts";
		}
		if (!asked) {
			return null;
		}
		int found = this.contacts.ids(address.query(MAX_COUNTED + 1)).size();
		return (found > MAX_COUNTED) ? String.format(Locale.ENGLISH, "%,d+ contacts", MAX_COUNTED)
				: Texts.count(found, "contact");
	}

}
