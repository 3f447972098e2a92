package app.contacts.transfer;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.selection.Selections;

/** The downloads that the pages link to. */
@Controller
class ExportController {

	private final ExportService exports;

	private final Selections selections;

	ExportController(ExportService exports, Selections selections) {
		this.exports = exports;
		this.selections = selections;
	}

	@GetMapping("/books/{id}/export")
	void book(@PathVariable BookId id, @RequestParam(defaultValue = "vcf") String format,
			@RequestParam(defaultValue = "") String q, HttpServletResponse response) throws IOException {
		this.exports.exportBook(id, q, new Download(format, response));
	}

	@GetMapping("/contacts/export")
	void all(@RequestParam(defaultValue = "false") boolean shared, @RequestParam(defaultValue = "vcf") String format,
			@RequestParam(defaultValue = "") String q, HttpServletResponse response) throws IOException {
		this.exports.exportAll(shared, q, new Download(format, response));
	}

	@GetMapping("/contacts/{id}/export")
	void contact(@PathVariable ContactId id, @RequestParam(defaultValue = "vcf") String format,
			HttpServletResponse response) throws IOException {
		this.exports.exportContact(id, new Download(format, response));
	}

	@GetMapping("/contacts/selection/export")
	String selectionForm(HttpServletRequest request, Model model) {
		this.selections.describe(request, model);
		return "transfer/export";
	}

	@PostMapping("/contacts/selection/export")
	void selection(@RequestParam(defaultValue = "vcf") String format, HttpServletRequest request,
			HttpServletResponse response) throws IOException {
		this.exports.exportSelection(this.selections.of(request).ids(), new Download(format, response));
	}

}
