package app.contacts.photo;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.contact.ContactFinder;
import app.contacts.image.Crop;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** A contact's photo, and the page on which it is chosen and cropped. */
@Controller
@RequestMapping("/contacts/{id}/photo")
class PhotoController {

	private final ContactFinder finder;

	private final PhotoService photos;

	PhotoController(ContactFinder finder, PhotoService photos) {
		this.finder = finder;
		this.photos = photos;
	}

	@GetMapping
	ResponseEntity<byte[]> show(@PathVariable ContactId id, @RequestParam(defaultValue = "") String size,
			@RequestHeader HttpHeaders headers) {
		return PhotoResponses.of(this.photos, id, size, headers);
	}

	@GetMapping("/edit")
	String edit(@PathVariable ContactId id, Model model) {
		model.addAttribute("contact", this.finder.getToEdit(id).view());
		return "contact/photo";
	}

	@PostMapping
	View set(@PathVariable ContactId id, @RequestParam MultipartFile photo, HttpServletRequest request) {
		return Forms.submit(request, page(id), () -> {
			this.photos.set(id, (version) -> true, photo.getResource());
			return Next.page(page(id), "The photo is saved. You can crop it here.");
		});
	}

	@PostMapping("/crop")
	View crop(@PathVariable ContactId id, @RequestParam int version, @RequestParam int size, @RequestParam int x,
			@RequestParam int y, HttpServletRequest request) {
		return Forms.submit(request, page(id), () -> {
			this.photos.crop(id, (current) -> current == version, new Crop(size, x, y));
			return Next.page(id.path(), "The photo is cropped. The history still has all of it.");
		});
	}

	@PostMapping("/delete")
	View remove(@PathVariable ContactId id, HttpServletRequest request) {
		return Forms.submit(request, id.path(), () -> {
			this.photos.remove(id, (version) -> true);
			return Next.page(id.path(), "The photo is removed. The history still has it.");
		});
	}

	private static String page(ContactId id) {
		return id.path() + "/photo/edit";
	}

}
