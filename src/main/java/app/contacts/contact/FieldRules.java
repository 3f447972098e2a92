package app.contacts.contact;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * Checks what a person or a script typed. Values that the card had before pass as they
 * are, so that an odd imported value never stands in the way of editing another.
 */
public final class FieldRules {

	private static final int MAX_VALUE = 1_000;

	private static final int MAX_NOTES = 100_000;

	private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

	private FieldRules() {
	}

	/** The card with these fields, or a {@link Problem} that names the field at fault. */
	public static Card apply(Card card, CardFields typed) {
		CardFields before = card.fields();
		Set<String> known = texts(before).collect(Collectors.toSet());
		if (texts(typed).anyMatch((text) -> text.length() > MAX_VALUE && !known.contains(text))) {
			throw Problem.invalid("Except for the notes, a value has at most 1,000 characters.");
		}
		if (typed.notes().length() > Math.max(MAX_NOTES, before.notes().length())) {
			throw Problem.invalid("notes", "Notes have at most 100,000 characters.");
		}
		for (CardFields.Labelled email : typed.emails()) {
			if (!known.contains(email.value()) && !EMAIL.matcher(email.value()).matches()) {
				throw Problem.invalid("emails", "'" + Texts.line(email.value(), 80)
						+ "' is not an email address. Write it as name@example.com.");
			}
		}
		Card edited = card.with(new CardFields(typed.formattedName(), typed.name(), typed.organization(), typed.title(),
				typed.emails(), typed.phones(), typed.addresses(), typed.urls(), birthday(typed.birthday(), before),
				typed.tags(), typed.notes()));
		if (edited.displayName().isBlank()) {
			throw Problem.invalid("name", "Enter a name or an organization.");
		}
		return edited;
	}

	private static String birthday(String typed, CardFields before) {
		if (typed.isEmpty()) {
			return "";
		}
		if (typed.equals(before.birthday()) || typed.equals(Birthdays.display(before.birthday()))) {
			return before.birthday();
		}
		return Birthdays.parse(typed)
			.orElseThrow(() -> Problem.invalid("birthday",
					"Write the birthday as 23 April 1990 or 1990-04-23, or without the year as 23 April."));
	}

	static Stream<String> texts(CardFields fields) {
		CardFields.Name name = fields.name();
		return Stream
			.of(Stream.of(fields.formattedName(), name.prefix(), name.given(), name.middle(), name.family(),
					name.suffix(), fields.organization(), fields.title(), fields.birthday()),
					Stream.of(fields.emails(), fields.phones(), fields.urls())
						.flatMap(List::stream)
						.flatMap((item) -> Stream.of(item.value(), item.label())),
					fields.addresses()
						.stream()
						.flatMap((item) -> Stream.of(item.label(), item.street(), item.city(), item.region(),
								item.postalCode(), item.country())),
					fields.tags().stream())
			.flatMap(Function.identity())
			.map(String::strip);
	}

}
