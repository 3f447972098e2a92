package app.contacts.browse;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.access.BookId;
import app.contacts.book.BookService;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery.Only;
import app.contacts.search.Reason;
import app.contacts.search.Search;
import app.contacts.support.Slice;
import app.contacts.support.Texts;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;

/** All tags, and writing to everyone in a list. */
@Controller
class TagController {

	private static final int PAGE = 120;

	private final TagService tags;

	private final ContactFinder contacts;

	private final BookService books;

	TagController(TagService tags, ContactFinder contacts, BookService books) {
		this.tags = tags;
		this.contacts = contacts;
		this.books = books;
	}

	@GetMapping("/contacts/tags")
	String list(@RequestParam(defaultValue = "") String name, @RequestParam(defaultValue = "0") int from,
			HttpServletRequest request, Model model) {
		BookId book = ListAddress.of(request).book();
		Search search = Search.parse(name.strip());
		List<TagCount> found = this.tags.all(book)
			.stream()
			.filter((tag) -> Reason.isObvious(search, tag.name()))
			.toList();
		model.addAttribute("page",
				Slice.of(from, PAGE, (offset, limit) -> found.stream().skip(offset).limit(limit).toList()));
		model.addAttribute("scope", new ListAddress(book, false, Only.ALL, "", ""))
			.addAttribute("book", (book != null) ? this.books.get(book) : null)
			.addAttribute("name", name.strip())
			.addAttribute("previous", (from > 0) ? Math.max(0, from - PAGE) : null)
			.addAttribute("count", Texts.count(found.size(), "tag"));
		return "browse/tags";
	}

	@GetMapping("/contacts/write")
	String write(HttpServletRequest request, Model model) {
		ListAddress address = ListAddress.of(request);
		model.addAttribute("scope", address)
			.addAttribute("mailing", Mailing.to(this.contacts.list(address.query(Mailing.MAX_CONTACTS + 1))));
		return "browse/write";
	}

}
