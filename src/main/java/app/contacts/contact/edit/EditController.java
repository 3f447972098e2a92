package app.contacts.contact.edit;

import java.util.List;
import java.util.function.Supplier;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.InvalidCardException;
import app.contacts.contact.CardDisplay;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactForm;
import app.contacts.contact.ContactService;
import app.contacts.contact.EditConflict;
import app.contacts.support.Problem;
import app.contacts.web.Failures;
import app.contacts.web.Forms;

/**
 * The form for a new or an existing contact. Whatever goes wrong, it keeps what was
 * typed.
 */
@Controller
class EditController {

	private static final Card BLANK = Card.of(CardFields.EMPTY);

	private final ContactFinder finder;

	private final ContactService contacts;

	private final BookService books;

	EditController(ContactFinder finder, ContactService contacts, BookService books) {
		this.finder = finder;
		this.contacts = contacts;
		this.books = books;
	}

	@GetMapping("/contacts/new")
	ModelAndView blank(@RequestParam(required = false) @Nullable BookId book) {
		return newForm(ContactForm.of(BLANK), (book != null) ? this.books.getToAddTo(book).id() : null);
	}

	@PostMapping("/contacts")
	ModelAndView create(@RequestParam BookId book, HttpServletRequest request) {
		ContactForm form = new FormReader(request, BLANK).read();
		this.books.getToAddTo(book);
		return save(request, () -> newForm(form, book), () -> this.contacts.create(book, form.applyTo(BLANK)).id());
	}

	@GetMapping("/contacts/{id}/edit")
	ModelAndView edit(@PathVariable ContactId id) {
		Contact contact = this.finder.getToEdit(id);
		return editForm(contact, ContactForm.of(contact.card()), contact.row().version());
	}

	@PostMapping("/contacts/{id}")
	ModelAndView update(@PathVariable ContactId id, @RequestParam int version, HttpServletRequest request) {
		Contact contact = this.finder.getToEdit(id);
		ContactForm form = new FormReader(request, contact.card()).read();
		try {
			return save(request, () -> editForm(contact, form, version),
					() -> this.contacts.update(id, (current) -> current == version, form::applyTo).id());
		}
		catch (EditConflict conflict) {
			Contact theirs = this.finder.getToEdit(id);
			ModelAndView page = editForm(theirs, form, theirs.row().version());
			page.setStatus(HttpStatus.CONFLICT);
			return page.addObject("conflict", conflict.getMessage()).addObject("theirs", CardDisplay.of(theirs.card()));
		}
	}

	private static ModelAndView save(HttpServletRequest request, Supplier<ModelAndView> again,
			Supplier<ContactId> change) {
		// "Add another" without JavaScript: the form comes back with a fresh blank row.
		if (request.getParameter("more") != null) {
			return again.get().addObject("more", request.getParameter("more"));
		}
		try {
			return new ModelAndView(Forms.redirect(change.get().path()));
		}
		catch (Problem | InvalidCardException failure) {
			Problem problem = Failures.explain(failure);
			if (problem instanceof EditConflict || problem.status() == HttpStatus.NOT_FOUND) {
				throw problem;
			}
			ModelAndView page = again.get();
			page.setStatus(problem.status());
			return page.addObject("problem",
					new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
		}
	}

	private ModelAndView newForm(ContactForm form, @Nullable BookId book) {
		return page(form).addObject("chosenBook", book)
			.addObject("targets", this.books.list(Right.CREATE, 0, Integer.MAX_VALUE));
	}

	private static ModelAndView editForm(Contact contact, ContactForm form, int version) {
		return page(form).addObject("contact", contact.view()).addObject("version", version);
	}

	private static ModelAndView page(ContactForm form) {
		return new ModelAndView("contact/form").addObject("form", form).addObject("lists", List.of(FormList.values()));
	}

}
