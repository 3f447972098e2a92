package app.contacts.contact;

import java.io.IOException;
import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.card.Photo;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** One contact's page, and the small changes made from there. */
@Controller
@RequestMapping("/contacts/{id}")
class ContactController {

	private static final int MAX_PHOTO_BYTES = 5 * 1024 * 1024;

	private final ContactFinder finder;

	private final ContactService contacts;

	ContactController(ContactFinder finder, ContactService contacts) {
		this.finder = finder;
		this.contacts = contacts;
	}

	@GetMapping
	String show(@PathVariable ContactId id, Model model) {
		Contact contact = this.finder.get(id);
		model.addAttribute("contact", contact.view()).addAttribute("card", CardDisplay.of(contact.card()));
		return "contact/show";
	}

	@PostMapping("/delete")
	View delete(@PathVariable ContactId id, HttpServletRequest request) {
		return Forms.submit(request, id.path(), () -> {
			String name = this.finder.get(id).row().title();
			this.contacts.delete(id, (version) -> true);
			return Next.withUndo("/contacts", name + " is in the trash.", "/trash/restore", List.of(id));
		});
	}

	/** A browser may keep the photo, but asks every time whether it may still see it. */
	@GetMapping("/photo")
	ResponseEntity<byte[]> photo(@PathVariable ContactId id) {
		Contact contact = this.finder.get(id);
		Photo photo = contact.card().photo().orElseThrow(Problem::notFound);
		return ResponseEntity.ok()
			.contentType(MediaType.parseMediaType(photo.mediaType()))
			.eTag(String.valueOf(contact.row().version()))
			.cacheControl(CacheControl.noCache().cachePrivate())
			.body(photo.bytes());
	}

	@PostMapping("/photo")
	View setPhoto(@PathVariable ContactId id, @RequestParam MultipartFile photo, HttpServletRequest request)
			throws IOException {
		byte[] bytes = (photo.getSize() <= MAX_PHOTO_BYTES) ? photo.getBytes() : null;
		return Forms.submit(request, id.path(), () -> {
			this.contacts.update(id, (version) -> true, (card) -> {
				if (bytes == null) {
					throw Problem.invalid("A photo can have 5 MB at most.");
				}
				return card.withPhoto(Photo.of(bytes));
			});
			return Next.page(id.path(), "The photo is saved.");
		});
	}

	@PostMapping("/photo/delete")
	View removePhoto(@PathVariable ContactId id, HttpServletRequest request) {
		return Forms.submit(request, id.path(), () -> {
			this.contacts.update(id, (version) -> true, Card::withoutPhoto);
			return Next.page(id.path(), "The photo is removed. The history still has it.");
		});
	}

}
