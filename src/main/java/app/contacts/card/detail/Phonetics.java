package app.contacts.card.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import app.contacts.card.CardDetails.Readings;
import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Property.Parameter;
import app.contacts.card.Text;

/**
 * The readings of a card. Where it spells them in several ways, the most exact counts.
 */
final class Phonetics {

	/** Apple's, Google's and Android's, in the order of {@code N}. */
	private static final List<String> NAMES = List.of("X-PHONETIC-LAST-NAME", "X-PHONETIC-FIRST-NAME",
			"X-PHONETIC-MIDDLE-NAME");

	private static final String ORGANIZATION = "X-PHONETIC-ORG";

	private static final String SORT_AS = "SORT-AS";

	private Phonetics() {
	}

	static Readings of(List<Property> properties) {
		String[] parts = { "", "", "" };
		List<String> spoken = List.of();
		List<String> sorted = List.of();
		String organization = "";
		String sortedOrganization = "";
		for (Property property : properties) {
			int part = NAMES.indexOf(property.name());
			if (part >= 0) {
				parts[part] = Details.or(parts[part], property.text());
			}
			else if (isSpoken(property)) {
				spoken = or(spoken, property.components(3));
			}
			else if (property.is("N")) {
				sorted = or(sortAs(property), sorted);
			}
			else if (property.is("SORT-STRING")) {
				sorted = or(sorted, List.of(property.text()));
			}
			else if (property.is(ORGANIZATION)) {
				organization = Details.or(organization, property.text());
			}
			else if (property.is("ORG")) {
				sortedOrganization = Details.or(sortedOrganization, at(sortAs(property), 0));
			}
		}
		List<String> name = or(List.of(parts), or(spoken, sorted));
		return new Readings(at(name, 1), at(name, 2), at(name, 0),
				Text.oneLine(Details.or(organization, sortedOrganization)));
	}

	/** New readings take the place of every other spelling, which would else be stale. */
	static void write(Draft draft, Readings before, Readings edited) {
		List<String> name = nameParts(edited);
		if (!name.equals(nameParts(before))) {
			draft.properties().removeIf((it) -> isSpoken(it) || it.is("SORT-STRING"));
			withoutSortAs(draft, "N");
			for (int part = 0; part < NAMES.size(); part++) {
				set(draft, NAMES.get(part), name.get(part));
			}
		}
		if (!Text.oneLine(edited.organization()).equals(before.organization())) {
			withoutSortAs(draft, "ORG");
			set(draft, ORGANIZATION, Text.oneLine(edited.organization()));
		}
	}

	private static List<String> nameParts(Readings readings) {
		return Stream.of(readings.family(), readings.given(), readings.middle()).map(Text::oneLine).toList();
	}

	private static void withoutSortAs(Draft draft, String name) {
		draft.properties().replaceAll((it) -> it.is(name) ? it.minus(SORT_AS) : it);
	}

	private static void set(Draft draft, String name, String text) {
		if (text.isEmpty()) {
			draft.properties().removeIf((it) -> it.is(name));
		}
		else if (!draft.first(name).text().equals(text)) {
			draft.setOrRemove(draft.first(name).withValue(Text.escape(text)));
		}
	}

	static boolean isReading(Property property) {
		return NAMES.contains(property.name()) || property.is(ORGANIZATION) || isSpoken(property);
	}

	/** A whole name, as Japanese phones write it, or as RFC 9554 has it. */
	private static boolean isSpoken(Property property) {
		if (property.is("N")) {
			return !property.parameter("PHONETIC").isEmpty();
		}
		return property.is("SOUND")
				&& property.parameters().stream().anyMatch((it) -> it.value().equalsIgnoreCase("X-IRMC-N"));
	}

	private static List<String> sortAs(Property property) {
		List<String> parts = new ArrayList<>();
		for (Parameter parameter : property.parameters()) {
			if (parameter.name().equals(SORT_AS)) {
				parts.addAll(Text.split(parameter.text(), ','));
			}
		}
		return parts;
	}

	private static List<String> or(List<String> preferred, List<String> fallback) {
		return String.join("", preferred).isBlank() ? fallback : preferred;
	}

	private static String at(List<String> parts, int index) {
		return (index < parts.size()) ? Text.oneLine(parts.get(index)) : "";
	}

}
