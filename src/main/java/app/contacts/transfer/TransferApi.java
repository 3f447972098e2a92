package app.contacts.transfer;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.BookId;

@RestController
@RequestMapping("/api/v1/books/{id}")
class TransferApi {

	private final ImportService imports;

	private final ExportService exports;

	TransferApi(ImportService imports, ExportService exports) {
		this.imports = imports;
		this.exports = exports;
	}

	/**
	 * Asking for a parameter would make the container eat a body that curl calls a form.
	 */
	@PostMapping("/import")
	ImportReport importFile(@PathVariable BookId id, HttpServletRequest request) throws IOException {
		return this.imports.importFile(id, request::getInputStream, Answers.parse(request.getQueryString()));
	}

	@GetMapping("/export")
	void export(@PathVariable BookId id, @RequestParam(defaultValue = "vcf") String format,
			@RequestParam(defaultValue = "") String q, HttpServletResponse response) throws IOException {
		this.exports.exportBook(id, q, new Download(format, response));
	}

}
