package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Labels;
import app.contacts.card.Property;

/**
 * Brings a contact up to date from a list, which knows only part of it. What the list
 * says replaces the value with the same label; all else stays.
 */
final class ListUpdate {

	/** These are edited as fields, or only ever added to. */
	private static final Set<String> NOT_REPLACED = Set.of("FN", "N", "ORG", "TITLE", "BDAY", "NOTE", "CATEGORIES",
			"UID", "REV", "PRODID", Property.LABEL);

	private ListUpdate() {
	}

	static Card apply(Card stored, Card row) {
		Card kept = withoutReplaced(stored, row);
		CardFields old = kept.fields();
		CardFields now = row.fields();
		boolean parts = !now.name().equals(Name.EMPTY);
		boolean renamed = parts ? !now.name().equals(old.name())
				: !Set.copyOf(List.of(old.formattedName(), now.organization(), row.mainEmail(), row.mainPhone()))
					.contains(now.formattedName());
		Name name = !parts ? Name.EMPTY
				: new Name(or(now.name().prefix(), old.name().prefix()), or(now.name().given(), old.name().given()),
						or(now.name().middle(), old.name().middle()), or(now.name().family(), old.name().family()),
						or(now.name().suffix(), old.name().suffix()));
		boolean sameParts = parts && name.equals(old.name());
		Card edited = kept.with(new CardFields((renamed && !sameParts) ? now.formattedName() : old.formattedName(),
				renamed ? name : old.name(), or(now.organization(), old.organization()), or(now.title(), old.title()),
				old.emails(), old.phones(), old.addresses(), old.urls(), or(now.birthday(), old.birthday()), old.tags(),
				old.notes().contains(now.notes()) ? old.notes() : now.notes()));
		// Under the contact's own name, so that the merge keeps no second one.
		Stream<Property> names = edited.properties().stream().filter((it) -> it.is("FN") || it.is("N"));
		Stream<Property> rest = row.properties()
			.stream()
			.filter((it) -> !Set.of("FN", "N", "TITLE", "BDAY").contains(it.name())
					&& (!it.is("ORG") || hasDepartment(row)));
		return edited.mergedWith(Card.of(Stream.concat(names, rest).toList()));
	}

	private static Card withoutReplaced(Card stored, Card row) {
		Labels rowLabels = new Labels(row.properties());
		Set<String> slots = row.properties().stream().map((it) -> slot(it, rowLabels)).collect(Collectors.toSet());
		Set<String> values = row.properties().stream().map(ListUpdate::value).collect(Collectors.toSet());
		Labels labels = new Labels(stored.properties());
		Map<Boolean, List<Property>> replaced = stored.properties()
			.stream()
			.collect(Collectors.partitioningBy((it) -> (it.is("ORG") ? hasDepartment(row)
					: !NOT_REPLACED.contains(it.name()) && slots.contains(slot(it, labels)))
					&& !values.contains(value(it))));
		List<Property> kept = new ArrayList<>(replaced.getOrDefault(false, List.of()));
		Set<String> groups = replaced.getOrDefault(true, List.of())
			.stream()
			.map(Property::group)
			.collect(Collectors.toSet());
		kept.removeIf((it) -> it.is(Property.LABEL) && groups.contains(it.group()));
		return Card.of(kept);
	}

	private static boolean hasDepartment(Card row) {
		return !row.details().department().isEmpty();
	}

	private static String slot(Property property, Labels labels) {
		return (property.name() + ":" + labels.of(property) + property.parameter("X-LABEL")).toLowerCase(Locale.ROOT);
	}

	private static String value(Property property) {
		return property.name() + ":" + property.parameter("X-LABEL") + ":" + property.value();
	}

	private static String or(String preferred, String fallback) {
		return preferred.isEmpty() ? fallback : preferred;
	}

}
