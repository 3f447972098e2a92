package app.contacts.card;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import app.contacts.card.CardFields.Name;
import app.contacts.card.address.AddressLines;
import app.contacts.card.entry.StandardKind;

/** Reads the editable fields from a card's properties. */
final class Fields {

	private Fields() {
	}

	static CardFields of(List<Property> properties) {
		Labels labels = new Labels(properties);
		return new CardFields(Text.oneLine(first(properties, "FN").text()), name(first(properties, "N")),
				Text.oneLine(first(properties, "ORG").components(1).get(0)),
				Text.oneLine(first(properties, "TITLE").text()), StandardKind.EMAIL.entriesIn(properties, labels),
				StandardKind.TEL.entriesIn(properties, labels), AddressLines.asFields(properties, labels),
				StandardKind.URL.entriesIn(properties, labels), Birthdays.read(first(properties, "BDAY")),
				tags(properties), first(properties, "NOTE").text());
	}

	/** The first property of that name, or an empty one. */
	static Property first(List<Property> properties, String name) {
		for (Property property : properties) {
			if (property.is(name)) {
				return property;
			}
		}
		return new Property("", name, List.of(), "");
	}

	private static Name name(Property property) {
		List<String> parts = property.components(5);
		parts.replaceAll(Text::oneLine);
		return new Name(parts.get(3), parts.get(1), parts.get(2), parts.get(0), parts.get(4));
	}

	private static List<String> tags(List<Property> properties) {
		List<String> tags = new ArrayList<>();
		for (Property property : properties) {
			if (property.is("CATEGORIES")) {
				Text.split(property.value(), ',').forEach((tag) -> tags.add(Text.unescape(tag)));
			}
		}
		return tidyTags(tags);
	}

	static List<String> tidyTags(List<String> tags) {
		Set<String> tidy = new LinkedHashSet<>();
		tags.forEach((tag) -> tidy.add(Text.oneLine(tag)));
		tidy.remove("");
		return List.copyOf(tidy);
	}

}
