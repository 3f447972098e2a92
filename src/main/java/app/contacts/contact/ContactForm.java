package app.contacts.contact;

import java.util.List;
import java.util.stream.Stream;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardLimit;
import app.contacts.card.Text;
import app.contacts.card.TypedTags;
import app.contacts.card.address.PostalAddress;
import app.contacts.card.name.Names;

/**
 * The edit form's values, as typed or as they come from a card.
 *
 * @param tags the text of the field for new tags, which come after those of the fields
 * @param oversized whether the card is past a {@link CardLimit}, so that a form cannot
 * hold all of it
 */
public record ContactForm(CardFields fields, String tags, CardDetails details, boolean oversized) {

	private static final int ROWS_IF_OVERSIZED = 100;

	private static final int CHARACTERS_IF_OVERSIZED = 20_000;

	public ContactForm(CardFields fields, String tags) {
		this(fields, tags, CardDetails.EMPTY, false);
	}

	public static ContactForm of(Card card) {
		return new ContactForm(card.fields(), "", card.details(), !CardLimit.areKeptBy(card));
	}

	public Card applyTo(Card card) {
		CardFields typed = this.fields;
		return FieldRules.apply(card, new CardFields(typed.formattedName(), typed.name(), typed.organization(),
				typed.title(), typed.emails(), typed.phones(), typed.addresses(), typed.urls(), typed.birthday(),
				Stream.concat(typed.tags().stream(), TypedTags.split(this.tags).stream()).toList(), typed.notes()),
				this.details);
	}

	/**
	 * Whether the form has room for this text or list. What it leaves out stays as it is.
	 */
	public boolean holds(Object value) {
		return !this.oversized || (!(value instanceof List<?> rows && rows.size() > ROWS_IF_OVERSIZED)
				&& value.toString().length() <= CHARACTERS_IF_OVERSIZED);
	}

	/** Whether any of the fields is filled that the form folds away under the name. */
	public boolean hasMoreOfTheName() {
		CardFields.Name name = this.fields.name();
		String shown = this.fields.formattedName();
		return hasReadings() || !(shown.isEmpty() || shown.equals(Names.derived(this.fields)))
				|| !Text
					.join("", name.prefix(), name.middle(), name.suffix(), this.details.nickname(),
							this.details.department())
					.isEmpty();
	}

	public boolean hasReadings() {
		return !this.details.readings().equals(CardDetails.Readings.EMPTY);
	}

	/** A value as a one-line input can hold it. */
	public String line(String value) {
		return Text.oneLine(value);
	}

	/** A date in words; other text as it is. */
	public String date(String value) {
		return Birthdays.display(value);
	}

	/** The rows of a list, and a blank one to fill in. */
	public List<Labelled> withBlank(List<Labelled> rows) {
		return Stream.concat(rows.stream(), Stream.of(new Labelled("", ""))).toList();
	}

	public List<PostalAddress> wholeAddressesWithBlank() {
		return Stream.concat(this.details.addresses().stream(), Stream.of(PostalAddress.EMPTY)).toList();
	}

	/**
	 * The addresses without flat and PO box, and a blank one.
	 * @deprecated in favour of {@link #wholeAddressesWithBlank()}
	 */
	@Deprecated
	public List<CardFields.Address> addressesWithBlank() {
		return Stream.concat(this.fields.addresses().stream(), Stream.of(PostalAddress.EMPTY.withoutFlatAndBox()))
			.toList();
	}

}
