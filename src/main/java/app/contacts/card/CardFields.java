package app.contacts.card;

import java.util.List;

/**
 * The part of a card that people see and edit. Absent text is empty, never null.
 *
 * @param formattedName the name as it is shown; empty to derive it from the parts
 * @param birthday {@code 1990-04-23}, {@code --04-23} without a year, or the card's own
 * text where that is no date
 */
public record CardFields(String formattedName, Name name, String organization, String title, List<Labelled> emails,
		List<Labelled> phones, List<Address> addresses, List<Labelled> urls, String birthday, List<String> tags,
		String notes) {

	public static final CardFields EMPTY = new CardFields("", Name.EMPTY, "", "", List.of(), List.of(), List.of(),
			List.of(), "", List.of(), "");

	/** The parts of a person's name. */
	public record Name(String prefix, String given, String middle, String family, String suffix) {

		public static final Name EMPTY = new Name("", "", "", "", "");

	}

	/** An email address, phone number or web page, with a label such as "work". */
	public record Labelled(String value, String label) {
	}

	/** A postal address. */
	public record Address(String label, String street, String city, String region, String postalCode, String country) {
	}

}
