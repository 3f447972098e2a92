package app.contacts.history;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.contact.BulkResult;
import app.contacts.contact.Selection;
import app.contacts.support.Slice;
import app.contacts.web.Forms;
import app.contacts.web.Next;

@Controller
class TrashController {

	private static final int PAGE = 50;

	private final TrashService trash;

	TrashController(TrashService trash) {
		this.trash = trash;
	}

	@GetMapping("/trash")
	String list(@RequestParam(defaultValue = "0") int from, Model model) {
		model.addAttribute("page", Slice.of(from, PAGE, this.trash::contacts))
			.addAttribute("books", this.trash.books());
		model.addAttribute("days", TrashPurge.DAYS);
		return "history/trash";
	}

	@PostMapping("/trash/restore")
	View restore(HttpServletRequest request) {
		return Forms.submit(request, "/trash", () -> {
			List<ContactId> ids = Selection.of(request).ids();
			BulkResult result = this.trash.restoreAll(ids);
			String page = (result.done().size() == 1) ? result.done().get(0).path() : "/contacts";
			return Next.page(Forms.returnPath(request, page), result.describe(ids.size(), "Restored", "restore"));
		});
	}

	@PostMapping("/books/{id}/delete")
	View deleteBook(@PathVariable BookId id, HttpServletRequest request) {
		return Forms.submit(request, id.path(), () -> {
			this.trash.deleteBook(id);
			return Next.withUndo("/books", "The address book is in the trash, with its contacts.",
					id.path() + "/restore", List.of());
		});
	}

	@PostMapping("/books/{id}/restore")
	View restoreBook(@PathVariable BookId id, HttpServletRequest request) {
		return Forms.submit(request, "/trash", () -> {
			this.trash.restoreBook(id);
			return Next.page(id.path(), "The address book is back, with its contacts and its sharing.");
		});
	}

}
