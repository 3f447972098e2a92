package app.contacts.card;

import java.util.List;
import java.util.Locale;

import org.springframework.util.StringUtils;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.detail.Details;
import app.contacts.card.phone.PhoneSpellings;

/**
 * What a line says, however it is written.
 *
 * @param key equal for two lines that say the same
 * @param poorerKeys those of lines that say only a part of it: the number without its
 * country, the date without its year, the company without the department
 */
record Meaning(String key, List<String> poorerKeys) {

	static Meaning of(Property property, Labels labels) {
		String text = property.text();
		Labelled detail = Details.entry(property, labels);
		if (detail != null) {
			String kind = detail.label().toLowerCase(Locale.ROOT);
			return of(kind, detail.value(), kind.startsWith("date:") ? poorerDates(detail.value()) : List.of());
		}
		String name = property.name();
		return switch (name) {
			case "TEL" -> of(name, PhoneSpellings.key(text), PhoneSpellings.nationalKeys(text));
			case "EMAIL", "TITLE", "NICKNAME" -> of(name, text.toLowerCase(Locale.ROOT), List.of());
			case "ADR" ->
				of(name, parts(property) + (parts(property).isEmpty() ? property.parameter("LABEL") : ""), List.of());
			case "ORG" -> of(name, parts(property), List.of(property.components(1).get(0).toLowerCase(Locale.ROOT)));
			case "URL", "PHOTO" -> of(name, text, List.of());
			default -> of(name, labels.of(property) + ":" + text, List.of());
		};
	}

	private static Meaning of(String kind, String key, List<String> poorerKeys) {
		return new Meaning(kind + ":" + key, poorerKeys.stream().map((poorer) -> kind + ":" + poorer).toList());
	}

	private static String parts(Property property) {
		return StringUtils.trimTrailingCharacter(String.join(";", property.components(1)), ';')
			.toLowerCase(Locale.ROOT);
	}

	/** The day without its year, the month, and the year. */
	static List<String> poorerDates(String date) {
		return date.matches("\\d{4}-\\d\\d-\\d\\d")
				? List.of("-" + date.substring(4), date.substring(0, 7), date.substring(0, 4)) : List.of();
	}

}
