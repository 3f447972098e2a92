package app.contacts.contact;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.card.view.QrCode;
import app.contacts.contact.mark.MarkService;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** One contact's page, and the small changes made from there. */
@Controller
@RequestMapping("/contacts/{id}")
class ContactController {

	private final ContactFinder finder;

	private final MarkService marks;

	private final ContactService contacts;

	ContactController(ContactFinder finder, MarkService marks, ContactService contacts) {
		this.finder = finder;
		this.marks = marks;
		this.contacts = contacts;
	}

	@GetMapping
	String show(@PathVariable ContactId id, Model model) {
		Contact contact = this.finder.getToShow(id);
		model.addAttribute("contact", contact.view()).addAttribute("card", CardDisplay.of(contact.card()));
		model.addAttribute("marks", this.marks.of(contact.view()));
		return "contact/show";
	}

	@GetMapping("/qr")
	ResponseEntity<byte[]> qrCode(@PathVariable ContactId id) {
		return ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(QrCode.png(this.finder.getToShow(id).card()));
	}

	@PostMapping("/delete")
	View delete(@PathVariable ContactId id, HttpServletRequest request) {
		return Forms.submit(request, id.path(), () -> {
			String name = this.finder.getToShow(id).row().title();
			this.contacts.delete(id, (version) -> true);
			return Next.withUndo("/contacts", name + " is in the trash.", "/trash/restore", List.of(id));
		});
	}

}
