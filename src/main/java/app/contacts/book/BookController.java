package app.contacts.book;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

@Controller
class BookController {

	private final BookService books;

	BookController(BookService books) {
		this.books = books;
	}

	@PostMapping("/books")
	View create(@RequestParam String name, HttpServletRequest request) {
		return Forms.submit(request, "/books",
				() -> Next.page(this.books.create(name).id().path(), "The address book is ready."));
	}

	@GetMapping("/books/{id}/settings")
	String settings(@PathVariable BookId id, Model model) {
		model.addAttribute("book", this.books.getToManage(id));
		return "book/settings";
	}

	@PostMapping("/books/{id}/rename")
	View rename(@PathVariable BookId id, @RequestParam String name, HttpServletRequest request) {
		return Forms.submit(request, id.path() + "/settings", () -> {
			this.books.update(id, name, null, true);
			return Next.page(id.path(), "Renamed.");
		});
	}

	@PostMapping("/books/{id}/hand-over")
	View handOver(@PathVariable BookId id, @RequestParam(defaultValue = "false") boolean stay,
			HttpServletRequest request) {
		return Forms.submit(request, id.path() + "/settings", () -> {
			Book book = this.books.update(id, null, Requests.pickedOrTyped(request, "owner"), stay);
			return Next.page(stay ? id.path() : "/books", book.owner() + " now owns " + book.name() + ".");
		});
	}

}
