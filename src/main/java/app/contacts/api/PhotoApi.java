package app.contacts.api;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.ContactId;
import app.contacts.contact.Contact;
import app.contacts.photo.PhotoResponses;
import app.contacts.photo.PhotoService;
import app.contacts.support.Spool;

@RestController
@RequestMapping("/api/v1/contacts/{id}/photo")
class PhotoApi {

	private final PhotoService photos;

	PhotoApi(PhotoService photos) {
		this.photos = photos;
	}

	@GetMapping
	ResponseEntity<byte[]> get(@PathVariable ContactId id, @RequestParam(defaultValue = "") String size,
			@RequestHeader HttpHeaders headers) {
		return PhotoResponses.of(this.photos, id, size, headers);
	}

	@PutMapping
	ResponseEntity<Void> put(@PathVariable ContactId id, @RequestHeader HttpHeaders headers, HttpServletRequest request)
			throws IOException {
		try (Spool image = Spool.receive(request::getInputStream)) {
			return changed(this.photos.set(id, ContactApi.ifMatch(headers), new FileSystemResource(image.file())));
		}
	}

	@DeleteMapping
	ResponseEntity<Void> delete(@PathVariable ContactId id, @RequestHeader HttpHeaders headers) {
		return changed(this.photos.remove(id, ContactApi.ifMatch(headers)));
	}

	private static ResponseEntity<Void> changed(Contact contact) {
		return ResponseEntity.noContent().eTag(String.valueOf(contact.row().version())).build();
	}

}
