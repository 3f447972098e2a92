package app.contacts.api;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.contact.mark.MarkService;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;

/** Tags and favourites. */
@RestController
@RequestMapping("/api/v1")
class FindingApi {

	private final TagService tags;

	private final MarkService marks;

	FindingApi(TagService tags, MarkService marks) {
		this.tags = tags;
		this.marks = marks;
	}

	@GetMapping("/tags")
	Items<TagCount> tags(@RequestParam(required = false) @Nullable BookId book,
			@RequestParam(defaultValue = "0") int after, @RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		return Items.byPosition(after, limit, this.tags.all(book));
	}

	@PutMapping("/contacts/{id}/favourite")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void star(@PathVariable ContactId id) {
		this.marks.setFavourite(id, true);
	}

	@DeleteMapping("/contacts/{id}/favourite")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void unstar(@PathVariable ContactId id) {
		this.marks.setFavourite(id, false);
	}

}
