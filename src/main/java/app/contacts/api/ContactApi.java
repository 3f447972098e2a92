package app.contacts.api;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactService;
import app.contacts.contact.Cursor;
import app.contacts.contact.SortOrder;
import app.contacts.history.TrashService;
import app.contacts.support.Batches;

@RestController
@RequestMapping("/api/v1")
class ContactApi {

	private final ContactFinder finder;

	private final ContactService contacts;

	private final TrashService trash;

	ContactApi(ContactFinder finder, ContactService contacts, TrashService trash) {
		this.finder = finder;
		this.contacts = contacts;
		this.trash = trash;
	}

	@GetMapping("/contacts")
	Items<ContactJson> list(@RequestParam(defaultValue = "") String q,
			@RequestParam(required = false) @Nullable BookId book, @RequestParam(defaultValue = "") String after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit,
			@RequestParam(defaultValue = "name") String sort, @RequestParam(defaultValue = "") String tag,
			@RequestParam(defaultValue = "false") boolean favourite) {
		ContactQuery.Only only = favourite ? ContactQuery.Only.FAVOURITES : ContactQuery.Only.ALL;
		SortOrder order = SortOrder.named(sort);
		List<ContactFinder.WithFields> found = this.finder.listWithFields(ContactQuery.all(Items.checked(limit) + 1)
			.matching(q)
			.in(book)
			.tagged(tag)
			.only(only)
			.sortedBy(order)
			.after(Cursor.parse(after)));
		List<ContactFinder.WithFields> page = found.isEmpty() ? found
				: Batches.of(found, limit, ContactFinder.CHARACTERS_PER_PAGE, ContactFinder.WithFields::characters)
					.get(0);
		return new Items<>(
				page.stream().map((item) -> ContactJson.of(item.view(), item.fields(), item.details())).toList(),
				(page.size() < found.size()) ? page.get(page.size() - 1).view().row().cursor().toString() : null);
	}

	@PostMapping("/books/{book}/contacts")
	ResponseEntity<ContactJson> create(@PathVariable BookId book, @RequestBody ContactInput body,
			HttpServletRequest request) {
		Contact created = this.contacts.create(book, body.applyTo(Card.of(CardFields.EMPTY)));
		return answer(ResponseEntity.created(URI.create(request.getContextPath() + "/api/v1" + created.id().path())),
				created);
	}

	@GetMapping("/contacts/{id}")
	ResponseEntity<ContactJson> get(@PathVariable ContactId id) {
		return answer(ResponseEntity.ok(), this.finder.getToShow(id));
	}

	@PutMapping("/contacts/{id}")
	ResponseEntity<ContactJson> update(@PathVariable ContactId id, @RequestBody ContactInput body,
			@RequestHeader HttpHeaders headers) {
		return answer(ResponseEntity.ok(), this.contacts.update(id, ifMatch(headers), body::applyTo));
	}

	@DeleteMapping("/contacts/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void delete(@PathVariable ContactId id, @RequestHeader HttpHeaders headers) {
		this.contacts.delete(id, ifMatch(headers));
	}

	@PostMapping("/contacts/{id}/move")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void move(@PathVariable ContactId id, @RequestBody Move body) {
		this.contacts.move(id, new BookId(Json.required(body.book(), "book")));
	}

	@PostMapping("/contacts/{id}/restore")
	ResponseEntity<ContactJson> restore(@PathVariable ContactId id) {
		this.trash.restore(id);
		return get(id);
	}

	private static ResponseEntity<ContactJson> answer(ResponseEntity.BodyBuilder response, Contact contact) {
		return response.eTag(String.valueOf(contact.row().version()))
			.body(ContactJson.of(contact.view(), contact.card().fields(), contact.card().details()));
	}

	/** A header that names no version matches none; it is never taken for absent. */
	static IntPredicate ifMatch(HttpHeaders headers) {
		List<String> sent = headers.getOrEmpty(HttpHeaders.IF_MATCH);
		List<String> tags = sent.stream()
			.flatMap((line) -> Arrays.stream(StringUtils.tokenizeToStringArray(line, ",")))
			.toList();
		return (version) -> sent.isEmpty() || tags.contains("*") || tags.contains("\"" + version + "\"");
	}

	record Move(@Nullable Long book) {
	}

}
