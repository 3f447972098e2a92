package app.contacts.api;

import java.net.URI;
import java.util.List;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.book.BookView;
import app.contacts.history.TrashService;

@RestController
@RequestMapping("/api/v1/books")
class BookApi {

	private final BookService books;

	private final TrashService trash;

	BookApi(BookService books, TrashService trash) {
		this.books = books;
		this.trash = trash;
	}

	@GetMapping
	Items<BookJson> list(@RequestParam(defaultValue = "0") int after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		return Items.byPosition(after, limit,
				(offset, size) -> this.books.list(Right.READ, offset, size).stream().map(BookJson::of).toList());
	}

	@PostMapping
	ResponseEntity<BookJson> create(@RequestBody NewBook body, HttpServletRequest request) {
		BookView book = this.books.create(body.name());
		return ResponseEntity.created(URI.create(request.getContextPath() + "/api/v1" + book.id().path()))
			.body(BookJson.of(book));
	}

	@GetMapping("/{id}")
	BookJson get(@PathVariable BookId id) {
		return BookJson.of(this.books.get(id));
	}

	@PatchMapping("/{id}")
	BookJson update(@PathVariable BookId id, @RequestBody BookChange body) {
		this.books.update(id, body.name(), body.owner(), true);
		return get(id);
	}

	@DeleteMapping("/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void delete(@PathVariable BookId id) {
		this.trash.deleteBook(id);
	}

	@PostMapping("/{id}/restore")
	BookJson restore(@PathVariable BookId id) {
		this.trash.restoreBook(id);
		return get(id);
	}

	record BookJson(long id, String name, String owner, List<String> permissions) {

		static BookJson of(BookView book) {
			return new BookJson(book.id().value(), book.name(), book.owner(), book.rights().keys());
		}

	}

	record NewBook(@Nullable String name) {
	}

	@JsonIgnoreProperties({ "id", "permissions" })
	record BookChange(@Nullable String name, @Nullable String owner) {
	}

}
