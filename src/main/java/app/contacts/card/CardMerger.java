package app.contacts.card;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import app.contacts.card.CardFields.Name;
import app.contacts.card.name.Names;

/**
 * Adds to a card all that another one has. Where only one value fits, the other's becomes
 * a further detail.
 */
final class CardMerger {

	private static final Set<String> NOT_COPIED = Set.of("UID", "REV", "PRODID", "X-ABUID", "KIND",
			"X-ADDRESSBOOKSERVER-KIND", "FN", "N", "BDAY", "NOTE", "CATEGORIES");

	private final Card kept;

	private final Card other;

	private final Draft draft;

	CardMerger(Card kept, Card other) {
		this.kept = kept;
		this.other = other;
		this.draft = new Draft(kept.properties());
	}

	Card merge() {
		CardFields mine = this.kept.fields();
		CardFields theirs = this.other.fields();
		copyProperties();
		Card copied = this.draft.toCard();
		CardFields all = copied.fields();
		Card merged = copied.with(new CardFields(all.formattedName(),
				mine.name().equals(Name.EMPTY) ? theirs.name() : mine.name(),
				or(mine.organization(), theirs.organization()), or(mine.title(), theirs.title()), all.emails(),
				all.phones(), all.addresses(), all.urls(), or(mine.birthday(), theirs.birthday()),
				Stream.concat(mine.tags().stream(), theirs.tags().stream().filter(this::isNewTag)).toList(), notes()));
		return withLeftovers(merged);
	}

	private boolean isNewTag(String tag) {
		return this.kept.fields().tags().stream().noneMatch(tag::equalsIgnoreCase);
	}

	private void copyProperties() {
		Labels myLabels = new Labels(this.kept.properties());
		Labels theirLabels = new Labels(this.other.properties());
		Map<String, Property> present = new HashMap<>();
		this.kept.properties().forEach((property) -> present.putIfAbsent(key(property, myLabels), property));
		Map<String, String> groups = new HashMap<>();
		for (Property property : this.other.properties()) {
			if (NOT_COPIED.contains(property.name()) || EntryEditor.isCompanion(property)
					|| property.value().isEmpty()) {
				continue;
			}
			Property twin = present.putIfAbsent(key(property, theirLabels), property);
			if (twin == null) {
				this.draft.add(property.group().isEmpty() ? property : property
					.withGroup(groups.computeIfAbsent(property.groupKey(), (it) -> this.draft.newGroup())));
			}
			else if (myLabels.of(twin).isEmpty() && twin.group().isEmpty()) {
				adoptLabel(twin, Labels.plain(theirLabels.of(property)));
			}
		}
		for (Property property : this.other.properties()) {
			String group = groups.get(property.groupKey());
			if (group != null && EntryEditor.isCompanion(property)) {
				this.draft.add(property.withGroup(group));
			}
		}
	}

	private void adoptLabel(Property unlabelled, String label) {
		int at = this.draft.properties().indexOf(unlabelled);
		if (at >= 0 && !label.isEmpty() && !unlabelled.is("PHOTO")) {
			this.draft.properties().remove(at);
			this.draft.properties().addAll(at, this.draft.labelled(unlabelled, label));
		}
	}

	/** Equal for two properties that say the same, however they are written. */
	private static String key(Property property, Labels labels) {
		String text = property.text();
		return property.name() + ":" + switch (property.name()) {
			case "TEL" -> text.replaceAll("[\\s()./-]", "");
			case "EMAIL", "TITLE", "NICKNAME" -> text.toLowerCase(Locale.ROOT);
			case "ADR", "ORG" -> String.join(";", property.components(7)).toLowerCase(Locale.ROOT);
			case "URL", "PHOTO" -> text;
			default -> labels.of(property) + ":" + property.parameter("X-LABEL") + ":" + text;
		};
	}

	private String notes() {
		String notes = this.kept.fields().notes();
		for (Property property : this.other.properties()) {
			if (property.is("NOTE") && !notes.contains(property.text())
					&& this.kept.properties().stream().noneMatch(property::equals)) {
				notes = Text.join("\n\n", notes, property.text());
			}
		}
		return notes;
	}

	/** Keeps the names and birthdays that found no place. */
	private Card withLeftovers(Card merged) {
		Draft result = new Draft(merged.properties());
		CardFields theirs = this.other.fields();
		Set<String> known = new HashSet<>(List.of("", merged.displayName(), Names.derived(merged.fields()),
				merged.fields().birthday(), merged.fields().organization()));
		merged.fields().emails().forEach((email) -> known.add(email.value()));
		merged.fields().phones().forEach((phone) -> known.add(phone.value()));
		for (Property property : merged.properties()) {
			if (property.name().startsWith("X-OTHER-")) {
				known.add(property.text());
			}
		}
		if (known.add(theirs.formattedName())) {
			result.add(Property.ofText("X-OTHER-NAME", theirs.formattedName()));
		}
		if (known.add(Names.derived(theirs))) {
			result.add(Property.ofText("X-OTHER-NAME", Names.derived(theirs)));
		}
		for (Property property : this.other.properties()) {
			if (property.is("BDAY") && known.add(Birthdays.read(property))) {
				result.add(Property.ofText("X-OTHER-BIRTHDAY", Birthdays.read(property)));
			}
		}
		return result.toCard();
	}

	private static String or(String preferred, String fallback) {
		return preferred.isEmpty() ? fallback : preferred;
	}

}
