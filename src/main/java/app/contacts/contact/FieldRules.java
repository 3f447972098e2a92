package app.contacts.contact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Text;
import app.contacts.card.address.PostalAddress;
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

	private static final String DATE_FORMS = " as 23 April 1990 or 1990-04-23, or without the year as 23 April.";

	private FieldRules() {
	}

	/** The card with these fields, or a {@link Problem} that names the field at fault. */
	public static Card apply(Card card, CardFields typed) {
		return apply(card, typed, card.details());
	}

	/** The same with its details. */
	public static Card apply(Card card, CardFields typed, CardDetails details) {
		CardFields before = card.fields();
		checkLengths(card, typed, details);
		Set<String> known = values(before.emails()).collect(Collectors.toSet());
		for (Labelled email : typed.emails()) {
			if (!known.contains(email.value()) && !EMAIL.matcher(email.value()).matches()) {
				throw Problem.invalid("emails",
						quoted(email.value()) + " is not an email address. Write it as name@example.com.");
			}
		}
		checkPreferred("emails", details.preferredEmail(), card.details().preferredEmail(), typed.emails());
		checkPreferred("phones", details.preferredPhone(), card.details().preferredPhone(), typed.phones());
		Card edited = card.with(
				new CardFields(typed.formattedName(), typed.name(), typed.organization(), typed.title(), typed.emails(),
						typed.phones(), typed.addresses(), typed.urls(), birthday(typed.birthday(), before),
						typed.tags(), typed.notes()),
				details.withDates(dates(details.dates(), card.details().dates())));
		// Only a stored card has a UID. One that was imported without a name may stay so.
		if (edited.displayName().isBlank() && (card.uid().isEmpty() || !card.displayName().isBlank())) {
			throw Problem.invalid("name", "Enter a name or an organization.");
		}
		return edited;
	}

	private static void checkLengths(Card card, CardFields typed, CardDetails details) {
		Set<String> known = tooLong(texts(card.fields(), card.details()), MAX_VALUE).collect(Collectors.toSet());
		tooLong(texts(typed, details), MAX_VALUE).filter((text) -> !known.contains(text))
			.findFirst()
			.ifPresent((text) -> {
				throw Problem.invalid(quoted(text)
						+ " is too long. Except for notes and custom fields, a value has at most 1,000 characters.");
			});
		if (tooLong(Stream.of(typed.notes()), Math.max(MAX_NOTES, card.fields().notes().length())).findAny()
			.isPresent()) {
			throw Problem.invalid("notes", "Notes have at most 100,000 characters.");
		}
		int longest = values(card.details().customFields()).mapToInt(String::length).max().orElse(0);
		if (tooLong(values(details.customFields()), Math.max(MAX_NOTES, longest)).findAny().isPresent()) {
			throw Problem.invalid("customFields", "A custom field has at most 100,000 characters.");
		}
	}

	/** As they would be stored: a form sends two characters for a line break. */
	private static Stream<String> tooLong(Stream<String> texts, int most) {
		return texts.filter((text) -> text.length() > most).map(Text::tidy).filter((text) -> text.length() > most);
	}

	private static void checkPreferred(String field, String typed, String before, List<Labelled> entries) {
		if (!typed.isEmpty() && !typed.equals(before) && values(entries).noneMatch(typed::equals)) {
			throw Problem.invalid(field,
					quoted(typed) + " cannot be preferred, as it is not one of the " + field + ".");
		}
	}

	private static String birthday(String typed, CardFields before) {
		return date(typed, byWriting(Stream.of("", before.birthday())))
			.orElseThrow(() -> Problem.invalid("birthday", "Write the birthday" + DATE_FORMS));
	}

	private static List<Labelled> dates(List<Labelled> typed, List<Labelled> before) {
		Map<String, String> known = byWriting(Stream.concat(Stream.of(""), values(before)));
		return typed.stream()
			.map((entry) -> new Labelled(
					date(entry.value(), known).orElseThrow(() -> Problem.invalid("dates",
							quoted(entry.value()) + " is no date, or could be two. Write it" + DATE_FORMS)),
					entry.label()))
			.toList();
	}

	private static Optional<String> date(String typed, Map<String, String> known) {
		return Optional.ofNullable(known.get(typed)).or(() -> Birthdays.parse(typed));
	}

	/** Stored dates, as the API and as the form write them. */
	private static Map<String, String> byWriting(Stream<String> dates) {
		Map<String, String> known = new HashMap<>();
		dates.forEach((date) -> {
			known.put(date, date);
			known.putIfAbsent(Birthdays.display(date), date);
		});
		return known;
	}

	private static Stream<String> texts(CardFields fields, CardDetails details) {
		Name name = fields.name();
		Readings readings = details.readings();
		return Stream.of(
				Stream.of(fields.formattedName(), name.prefix(), name.given(), name.middle(), name.family(),
						name.suffix(), fields.organization(), fields.title(), details.nickname(), details.department(),
						readings.given(), readings.middle(), readings.family(), readings.organization()),
				Stream
					.of(fields.emails(), fields.phones(), fields.urls(), details.relations(), details.messaging(),
							details.social())
					.flatMap(List::stream)
					.flatMap((item) -> Stream.of(item.value(), item.label())),
				Stream.concat(details.dates().stream(), details.customFields().stream()).map(Labelled::label),
				Stream.concat(fields.addresses().stream().map(PostalAddress::of), details.addresses().stream())
					.flatMap((item) -> Stream.concat(Stream.of(item.label()), item.parts().stream())),
				fields.tags().stream())
			.flatMap(Function.identity());
	}

	private static Stream<String> values(List<Labelled> entries) {
		return entries.stream().map(Labelled::value);
	}

	private static String quoted(String text) {
		return "'" + Texts.line(text, 80) + ((text.length() > 80) ? "…'" : "'");
	}

}
