package app.contacts.api;

import java.util.List;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields;
import app.contacts.contact.ContactView;

/**
 * A contact as the API sends it.
 *
 * @param book null when the caller cannot read the book
 */
record ContactJson(long id, @Nullable Long book, String name, String organization, List<CardFields.Labelled> emails,
		List<CardFields.Labelled> phones, CardFields.Name nameParts, String title, List<CardFields.Address> addresses,
		List<CardFields.Labelled> urls, String birthday, List<String> tags, String notes, List<String> permissions) {

	static ContactJson of(ContactView view, CardFields fields) {
		return new ContactJson(view.id().value(), view.bookReadable() ? view.row().book().value() : null,
				view.row().name(), fields.organization(), fields.emails(), fields.phones(), fields.name(),
				fields.title(), fields.addresses(), fields.urls(), fields.birthday(), fields.tags(), fields.notes(),
				view.rights().keys());
	}

}
