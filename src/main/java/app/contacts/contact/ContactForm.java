package app.contacts.contact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.util.StringUtils;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.web.Requests;

/** The edit form's values, as typed or as they come from a card. */
public record ContactForm(CardFields fields, String tags) {

	static ContactForm of(CardFields fields) {
		return new ContactForm(
				new CardFields(fields.formattedName(), fields.name(), fields.organization(), fields.title(),
						fields.emails(), fields.phones(), fields.addresses(), fields.urls(),
						Birthdays.display(fields.birthday()), fields.tags(), fields.notes()),
				String.join(", ", fields.tags()));
	}

	static ContactForm read(HttpServletRequest request) {
		UnaryOperator<String> text = (name) -> Requests.text(request, name).strip();
		String tags = text.apply("tags");
		return new ContactForm(new CardFields(text.apply("formattedName"),
				new CardFields.Name(text.apply("prefix"), text.apply("given"), text.apply("middle"),
						text.apply("family"), text.apply("suffix")),
				text.apply("organization"), text.apply("title"), labelled(request, "email"), labelled(request, "phone"),
				addresses(request), labelled(request, "url"), text.apply("birthday"),
				List.of(StringUtils.tokenizeToStringArray(tags, ",")), text.apply("notes")), tags);
	}

	/** A value as a one-line input can hold it. */
	public String line(String value) {
		return value.replaceAll("\\R+", " ").strip();
	}

	/** The rows of a list, and a blank one to fill in. */
	public List<CardFields.Labelled> withBlank(List<CardFields.Labelled> rows) {
		return Stream.concat(rows.stream(), Stream.of(new CardFields.Labelled("", ""))).toList();
	}

	public List<CardFields.Address> addressesWithBlank() {
		return Stream
			.concat(this.fields.addresses().stream(), Stream.of(new CardFields.Address("", "", "", "", "", "")))
			.toList();
	}

	/**
	 * What an input could not show faithfully, and the user left alone, stays as it was.
	 */
	Card applyTo(Card card) {
		CardFields before = card.fields();
		Map<String, String> originals = new HashMap<>();
		FieldRules.texts(before)
			.filter((text) -> !text.equals(line(text)))
			.forEach((text) -> originals.put(line(text), text));
		UnaryOperator<String> kept = (text) -> originals.getOrDefault(text, text);
		UnaryOperator<List<CardFields.Labelled>> keptAll = (rows) -> rows.stream()
			.map((row) -> new CardFields.Labelled(kept.apply(row.value()), kept.apply(row.label())))
			.toList();
		CardFields typed = this.fields;
		CardFields.Name name = typed.name();
		return FieldRules.apply(card, new CardFields(kept.apply(typed.formattedName()),
				new CardFields.Name(kept.apply(name.prefix()), kept.apply(name.given()), kept.apply(name.middle()),
						kept.apply(name.family()), kept.apply(name.suffix())),
				kept.apply(typed.organization()), kept.apply(typed.title()), keptAll.apply(typed.emails()),
				keptAll.apply(typed.phones()),
				typed.addresses()
					.stream()
					.map((row) -> new CardFields.Address(kept.apply(row.label()), row.street(), kept.apply(row.city()),
							kept.apply(row.region()), kept.apply(row.postalCode()), kept.apply(row.country())))
					.toList(),
				keptAll.apply(typed.urls()), kept.apply(typed.birthday()),
				this.tags.equals(line(of(before).tags())) ? before.tags() : typed.tags(), typed.notes()));
	}

	private static List<CardFields.Labelled> labelled(HttpServletRequest request, String name) {
		return rows(request, name, name + "Label").filter((row) -> !row.get(0).isEmpty())
			.map((row) -> new CardFields.Labelled(row.get(0), row.get(1)))
			.toList();
	}

	private static List<CardFields.Address> addresses(HttpServletRequest request) {
		return rows(request, "addressLabel", "street", "city", "region", "postalCode", "country")
			.filter((row) -> row.stream().skip(1).anyMatch(StringUtils::hasText))
			.map((row) -> new CardFields.Address(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4),
					row.get(5)))
			.toList();
	}

	/** Repeated parameters, lined up by position. */
	private static Stream<List<String>> rows(HttpServletRequest request, String... names) {
		List<List<String>> columns = Arrays.stream(names).map((name) -> Requests.texts(request, name)).toList();
		return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
			.mapToObj(
					(i) -> columns.stream().map((column) -> (i < column.size()) ? column.get(i).strip() : "").toList());
	}

}
