package app.contacts.api;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.book.Book;
import app.contacts.card.Card;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.history.HistoryService;
import app.contacts.history.TrashService;
import app.contacts.history.Version;

@RestController
@RequestMapping("/api/v1")
class HistoryApi {

	private final HistoryService history;

	private final TrashService trash;

	private final ContactFinder contacts;

	HistoryApi(HistoryService history, TrashService trash, ContactFinder contacts) {
		this.history = history;
		this.trash = trash;
		this.contacts = contacts;
	}

	@GetMapping("/contacts/{id}/history")
	Items<VersionJson> versions(@PathVariable ContactId id, @RequestParam(defaultValue = "2147483647") int after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		return Items.byKey(limit, (size) -> this.history.list(id, after, size).stream().map(VersionJson::of).toList(),
				VersionJson::version);
	}

	/** In the shape of today's contact, so that it can be sent back with PUT. */
	@GetMapping("/contacts/{id}/history/{version}")
	ContactJson version(@PathVariable ContactId id, @PathVariable int version) {
		Card card = this.history.get(id, version).card();
		return ContactJson.of(this.contacts.getToShow(id).view(), card.displayName(), card.fields(), card.details());
	}

	@PostMapping("/contacts/{id}/history/{version}/restore")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void restore(@PathVariable ContactId id, @PathVariable int version) {
		this.history.restore(id, version);
	}

	/** Books first, then contacts. */
	@GetMapping("/trash")
	Items<Deleted> trash(@RequestParam(defaultValue = "0") int after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		List<Book> books = this.trash.books();
		return Items.byPosition(after, limit,
				(offset, size) -> Stream
					.concat(books.stream().skip(offset).map(Deleted::of),
							this.trash.contacts(Math.max(0, offset - books.size()), size).stream().map(Deleted::of))
					.limit(size)
					.toList());
	}

	record VersionJson(int version, OffsetDateTime replacedAt, String replacedBy, List<String> changedFields,
			boolean merge) {

		static VersionJson of(Version version) {
			return new VersionJson(version.number(), version.replacedAt(), version.replacedBy(),
					List.of(StringUtils.tokenizeToStringArray(version.changedFields(), ",")),
					version.mergedFrom() != null);
		}

	}

	record Deleted(String type, long id, String name, @Nullable Long book, @Nullable OffsetDateTime deletedAt) {

		static Deleted of(Book book) {
			return new Deleted(BookId.TYPE, book.id().value(), book.name(), null, book.deletedAt());
		}

		static Deleted of(ContactView contact) {
			ContactRow row = contact.row();
			return new Deleted(ContactId.TYPE, row.id().value(), row.name(),
					contact.bookReadable() ? row.book().value() : null, row.deletedAt());
		}

	}

}
