package app.contacts.contact.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import jakarta.servlet.http.HttpServletRequest;

import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.address.PostalAddress;
import app.contacts.contact.ContactForm;
import app.contacts.web.Requests;

/** Reads a submitted form. A field that it does not have keeps its value. */
final class FormReader {

	private final HttpServletRequest request;

	private final ContactForm before;

	FormReader(HttpServletRequest request, Card card) {
		this.request = request;
		this.before = ContactForm.of(card);
	}

	ContactForm read() {
		return new ContactForm(fields(), text("tags", ""), details(), this.before.oversized());
	}

	private CardFields fields() {
		CardFields old = this.before.fields();
		Name name = old.name();
		return new CardFields(text("formattedName", old.formattedName()),
				new Name(text("prefix", name.prefix()), text("given", name.given()), text("middle", name.middle()),
						text("family", name.family()), text("suffix", name.suffix())),
				text("organization", old.organization()), text("title", old.title()), list(FormList.EMAIL),
				list(FormList.PHONE), old.addresses(), list(FormList.URL), text("birthday", old.birthday()),
				// A box that is not ticked is not sent.
				has("tags") ? Requests.texts(this.request, "keptTag") : old.tags(), text("notes", old.notes()));
	}

	private CardDetails details() {
		CardDetails old = this.before.details();
		Readings readings = old.readings();
		return new CardDetails(text("nickname", old.nickname()),
				new Readings(text("givenReading", readings.given()), text("middleReading", readings.middle()),
						text("familyReading", readings.family()), text("organizationReading", readings.organization())),
				text("department", old.department()), addresses(old.addresses()), list(FormList.DATE),
				list(FormList.RELATION), list(FormList.MESSAGING), list(FormList.SOCIAL), list(FormList.CUSTOM),
				preferred(FormList.EMAIL, old.preferredEmail()), preferred(FormList.PHONE, old.preferredPhone()));
	}

	private List<Labelled> list(FormList list) {
		return !has(list.parameter) ? list.rows(this.before)
				: rows(list.parameter, list.parameter + "Label").filter((row) -> !row.get(0).isEmpty())
					.map((row) -> new Labelled(row.get(0), row.get(1)))
					.toList();
	}

	/** The form names the row, since its value may be typed in the same go. */
	private String preferred(FormList list, String old) {
		String row = text(list.parameter + "Preferred", "");
		List<String> values = Requests.texts(this.request, list.parameter);
		return (row.matches("\\d{1,5}") && Integer.parseInt(row) < values.size())
				? values.get(Integer.parseInt(row)).strip() : old;
	}

	private List<PostalAddress> addresses(List<PostalAddress> old) {
		List<PostalAddress> typed = rows("addressLabel", "poBox", "extended", "street", "city", "region", "postalCode",
				"country")
			.map((row) -> new PostalAddress(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), row.get(5),
					row.get(6), row.get(7)))
			.toList();
		if (typed.isEmpty()) {
			return old;
		}
		List<PostalAddress> whole = (has("poBox") || has("extended")) ? typed
				: PostalAddress.completed(typed.stream().map(PostalAddress::withoutFlatAndBox).toList(), old);
		return whole.stream().filter((address) -> !address.isEmpty()).toList();
	}

	/** Repeated parameters, lined up by position. */
	private Stream<List<String>> rows(String... names) {
		List<List<String>> columns = Arrays.stream(names).map((name) -> Requests.texts(this.request, name)).toList();
		return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
			.mapToObj(
					(i) -> columns.stream().map((column) -> (i < column.size()) ? column.get(i).strip() : "").toList());
	}

	private String text(String name, String old) {
		return has(name) ? Requests.text(this.request, name).strip() : old;
	}

	private boolean has(String name) {
		return this.request.getParameter(name) != null;
	}

}
