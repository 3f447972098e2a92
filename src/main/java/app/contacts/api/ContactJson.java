package app.contacts.api;

import java.util.List;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.address.PostalAddress;
import app.contacts.contact.ContactView;

/**
 * A contact as the API sends it. {@link ContactInput} takes or ignores each of these
 * properties.
 *
 * @param book null when the caller cannot read the book
 */
record ContactJson(long id, @Nullable Long book, String name, String organization, List<Labelled> emails,
		List<Labelled> phones, CardFields.Name nameParts, String title, List<Address> addresses, List<Labelled> urls,
		String birthday, List<String> tags, String notes, String nickname, CardDetails.Readings readings,
		String department, List<Labelled> dates, List<Labelled> relations, List<Labelled> messaging,
		List<Labelled> social, List<Labelled> customFields, String preferredEmail, String preferredPhone,
		List<String> permissions) {

	static ContactJson of(ContactView view, CardFields fields, CardDetails details) {
		return of(view, view.row().name(), fields, details);
	}

	static ContactJson of(ContactView view, String name, CardFields fields, CardDetails details) {
		return new ContactJson(view.id().value(), view.bookReadable() ? view.row().book().value() : null, name,
				fields.organization(), fields.emails(), fields.phones(), fields.name(), fields.title(),
				details.addresses().stream().map(Address::of).toList(), fields.urls(), fields.birthday(), fields.tags(),
				fields.notes(), details.nickname(), details.readings(), details.department(), details.dates(),
				details.relations(), details.messaging(), details.social(), details.customFields(),
				details.preferredEmail(), details.preferredPhone(), view.rights().keys());
	}

	record Address(String label, String street, String city, String region, String postalCode, String country,
			String extended, String poBox) {

		static Address of(PostalAddress it) {
			return new Address(it.label(), it.street(), it.city(), it.region(), it.postalCode(), it.country(),
					it.extended(), it.poBox());
		}

	}

}
