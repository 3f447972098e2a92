package app.contacts.card;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.detail.Details;
import app.contacts.card.entry.LineEdits;
import app.contacts.card.entry.Preference;
import app.contacts.card.name.Names;

/**
 * Adds to a card all that another one has. Where only one value fits, the other's becomes
 * a further detail.
 */
final class CardMerger {

	private static final Set<String> NOT_COPIED = Set.of("UID", "REV", "PRODID", "X-ABUID", "KIND",
			"X-ADDRESSBOOKSERVER-KIND", "FN", "N", "BDAY", "NOTE", "CATEGORIES");

	private static final Set<String> LABELLED = Set.of("EMAIL", "TEL", "ADR", "URL");

	private final Card kept;

	private final Card other;

	private final Draft draft;

	/** By the key of its {@link Meaning}, where the draft has a line. */
	private final Map<String, Integer> places = new HashMap<>();

	/** The same by its poorer keys. */
	private final Map<String, Integer> placesOfFuller = new HashMap<>();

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
		Card merged = copied
			.with(new CardFields(all.formattedName(), mine.name().equals(Name.EMPTY) ? theirs.name() : mine.name(),
					or(all.organization(), theirs.organization()), or(mine.title(), theirs.title()), all.emails(),
					all.phones(), all.addresses(), all.urls(),
					Meaning.poorerDates(theirs.birthday()).contains(mine.birthday()) ? theirs.birthday()
							: or(mine.birthday(), theirs.birthday()),
					tags(), notes()));
		return withLeftovers(merged);
	}

	private List<String> tags() {
		Set<String> mine = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
		mine.addAll(this.kept.fields().tags());
		return Stream
			.concat(this.kept.fields().tags().stream(),
					this.other.fields().tags().stream().filter((tag) -> !mine.contains(tag)))
			.toList();
	}

	private void copyProperties() {
		Labels myLabels = new Labels(this.kept.properties());
		Labels theirLabels = new Labels(this.other.properties());
		List<Property> lines = this.draft.properties();
		for (int place = 0; place < lines.size(); place++) {
			note(Meaning.of(lines.get(place), myLabels), place);
		}
		Map<String, String> groups = new HashMap<>();
		Map<Integer, String> adoptedLabels = new HashMap<>();
		for (Property property : this.other.properties()) {
			if (NOT_COPIED.contains(property.name()) || LineEdits.isCompanion(property) || property.value().isEmpty()) {
				continue;
			}
			Integer twin = twin(property, Meaning.of(property, theirLabels));
			if (twin == null) {
				this.draft.add(unmarkedIfOutranked(property).withGroup(property.group().isEmpty() ? ""
						: groups.computeIfAbsent(property.groupKey(), (it) -> this.draft.newGroup())));
			}
			else if (LABELLED.contains(property.name()) && lines.get(twin).group().isEmpty()
					&& myLabels.of(lines.get(twin)).isEmpty() && !theirLabels.of(property).isEmpty()) {
				adoptedLabels.putIfAbsent(twin, theirLabels.of(property));
			}
		}
		for (Property property : this.other.properties()) {
			String group = groups.get(property.groupKey());
			if (group != null && LineEdits.isCompanion(property)) {
				this.draft.add(property.withGroup(group));
			}
		}
		LineEdits edits = new LineEdits(this.draft);
		adoptedLabels.forEach((place, label) -> edits.replace(place, this.draft.labelled(lines.get(place), label)));
		edits.finish();
	}

	/**
	 * The place of the line that says the same, which takes the fuller value; null if
	 * this one is to be added.
	 */
	private @Nullable Integer twin(Property property, Meaning meaning) {
		Integer same = this.places.getOrDefault(meaning.key(), this.placesOfFuller.get(meaning.key()));
		if (same != null) {
			return same;
		}
		List<Property> lines = this.draft.properties();
		for (String key : meaning.poorerKeys()) {
			Integer poorer = this.places.remove(key);
			if (poorer != null) {
				Property line = lines.get(poorer);
				Labelled date = Details.entry(property, new Labels(List.of()));
				lines.set(poorer,
						(date != null) ? Details.withDate(line, date.value()) : line.withValue(property.value()));
				note(meaning, poorer);
				return poorer;
			}
		}
		note(meaning, lines.size());
		return null;
	}

	private void note(Meaning meaning, int place) {
		this.places.putIfAbsent(meaning.key(), place);
		meaning.poorerKeys().forEach((key) -> this.placesOfFuller.putIfAbsent(key, place));
	}

	/** The kept contact's choice of email and phone stands. */
	private Property unmarkedIfOutranked(Property property) {
		CardDetails mine = this.kept.details();
		boolean outranked = (property.is("EMAIL") && !mine.preferredEmail().isEmpty())
				|| (property.is("TEL") && !mine.preferredPhone().isEmpty());
		return outranked ? Preference.unmarked(property) : property;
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
		Set<String> known = new HashSet<>(List.of("", this.other.mainPhone(), merged.displayName(),
				Names.derived(merged.fields()), merged.fields().birthday(), merged.fields().organization()));
		known.addAll(Meaning.poorerDates(merged.fields().birthday()));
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
