package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** Choosing a book, uploading, and then one address for preview, progress and report. */
@Controller
class ImportController {

	private final ImportJobService imports;

	private final ImportUndoService undo;

	private final BookService books;

	ImportController(ImportJobService imports, ImportUndoService undo, BookService books) {
		this.undo = undo;
		this.imports = imports;
		this.books = books;
	}

	@GetMapping("/imports")
	String chooseBook(Model model) {
		model.addAttribute("targets", this.books.list(Right.CREATE, 0, Integer.MAX_VALUE))
			.addAttribute("jobs", this.imports.list());
		return "transfer/books";
	}

	@GetMapping("/books/{id}/import")
	String uploadForm(@PathVariable BookId id, Model model) {
		model.addAttribute("book", this.books.getToAddTo(id))
			.addAttribute("jobs", this.imports.list().stream().filter((job) -> job.book().equals(id)).toList());
		return "transfer/upload";
	}

	@PostMapping("/books/{id}/import")
	View upload(@PathVariable BookId id, @RequestParam(required = false) @Nullable List<MultipartFile> file,
			HttpServletRequest request) {
		return Forms.submit(request, id.path() + "/import", () -> {
			try {
				return Next.page(this.imports.stageAll(id, Objects.requireNonNullElse(file, List.of())).path());
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
		});
	}

	@GetMapping("/imports/{id}")
	String show(@PathVariable long id, Model model, HttpServletResponse response) throws IOException {
		ImportJob job = this.imports.get(id);
		model.addAttribute("job", job).addAttribute("book", this.books.get(job.book()));
		return switch (job.state()) {
			case WAITING -> {
				model.addAttribute("preview", this.imports.preview(id));
				yield "transfer/preview";
			}
			case RUNNING -> {
				// What a meta refresh stands for, without needing a place in the layout.
				response.setHeader("Refresh", "2");
				yield "transfer/progress";
			}
			case DONE, UNDONE -> {
				model.addAttribute("report", this.imports.report(id));
				yield "transfer/report";
			}
		};
	}

	@PostMapping("/imports/{id}/preview")
	View answer(@PathVariable long id, @RequestParam Map<String, String> fields, HttpServletRequest request) {
		return stay(id, request, () -> this.imports.answer(id, Answers.of(fields)));
	}

	@PostMapping("/imports/{id}/start")
	View start(@PathVariable long id, @RequestParam Map<String, String> fields, HttpServletRequest request) {
		return stay(id, request, () -> this.imports.start(id, Answers.of(fields)));
	}

	@PostMapping("/imports/{id}/cancel")
	View cancel(@PathVariable long id, HttpServletRequest request) {
		return Forms.submit(request, "/imports/" + id, () -> {
			this.imports.cancel(id);
			return Next.page("/imports", "The import was cancelled, and nothing was imported.");
		});
	}

	@PostMapping("/imports/{id}/undo")
	View undo(@PathVariable long id, HttpServletRequest request) {
		return stay(id, request, () -> this.undo.undo(id));
	}

	private static View stay(long id, HttpServletRequest request, Runnable change) {
		return Forms.submit(request, "/imports/" + id, () -> {
			change.run();
			return Next.page("/imports/" + id);
		});
	}

}
