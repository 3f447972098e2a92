package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import app.contacts.card.Card;
import app.contacts.card.Property;

/** Photos, logos and the like. A CSV row that lacks one does not mean to remove it. */
final class EmbeddedFiles {

	private EmbeddedFiles() {
	}

	static Card without(Card card) {
		List<Property> rest = card.properties().stream().filter((property) -> !isFile(property)).toList();
		return (rest.size() == card.properties().size()) ? card : Card.of(rest);
	}

	/** The row's card, with each kind of file that only the stored card has. */
	static Card keep(Card stored, Card row) {
		Set<String> replaced = row.properties()
			.stream()
			.filter(EmbeddedFiles::isFile)
			.map(Property::name)
			.collect(Collectors.toSet());
		List<Property> all = new ArrayList<>(row.properties());
		for (Property file : stored.properties()) {
			if (isFile(file) && !replaced.contains(file.name())) {
				// Before any link, since clients show the first photo.
				all.add((int) all.stream().takeWhile((it) -> !it.is(file.name()) || isFile(it)).count(), file);
			}
		}
		return Card.of(all);
	}

	private static boolean isFile(Property property) {
		return !property.parameter("ENCODING").isEmpty()
				|| (property.value().startsWith("data:") && property.value().contains("base64"));
	}

}
