package app.contacts.card;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntBiFunction;

/**
 * Applies an edited list of emails, phones, addresses or web pages. Entries have no ids,
 * so each is paired with the old one that it most resembles, and inherits from it all
 * that the form does not show.
 */
final class EntryEditor {

	private final Draft draft;

	private final EntryKind kind;

	private final List<Property> properties;

	private final List<Entry> old = new ArrayList<>();

	/** Index of an edited entry to index of the old one. */
	private final Map<Integer, Integer> pairs = new HashMap<>();

	private final Set<Integer> taken = new HashSet<>();

	EntryEditor(Draft draft, EntryKind kind) {
		this.draft = draft;
		this.kind = kind;
		this.properties = draft.properties().stream().filter(kind::covers).toList();
		Labels labels = new Labels(draft.properties());
		this.properties.forEach((property) -> this.old.add(new Entry(kind.parts(property), labels.of(property))));
	}

	void apply(List<Entry> typed) {
		List<Entry> edited = typed.stream()
			.map((entry) -> new Entry(this.kind.tidy(entry.parts()), Labels.plain(entry.label())))
			.filter((entry) -> !EntryKind.isEmpty(entry.parts()))
			.toList();
		if (edited.equals(this.old)) {
			return;
		}
		pair(edited, (a, b) -> a.equals(b) ? 1 : 0);
		pair(edited, (a, b) -> a.parts().equals(b.parts()) ? 1 : 0);
		pair(edited, EntryEditor::resemblance);
		List<List<Property>> replacements = new ArrayList<>();
		for (int at = 0; at < edited.size(); at++) {
			Entry entry = edited.get(at);
			Integer index = this.pairs.get(at);
			replacements.add((index != null) ? changed(index, entry)
					: this.draft.labelled(this.kind.withParts(this.kind.blank(), entry.parts()), entry.label()));
		}
		for (int index = 0; index < this.properties.size(); index++) {
			Property property = this.properties.get(index);
			if (!this.taken.contains(index) && ownsGroup(property)) {
				this.draft.properties().removeIf((it) -> isCompanion(it) && it.groupKey().equals(property.groupKey()));
			}
		}
		replace(replacements.iterator());
	}

	/** Pairs what is still single, the best scores first. A score of 0 is no match. */
	private void pair(List<Entry> edited, ToIntBiFunction<Entry, Entry> scorer) {
		List<Match> matches = new ArrayList<>();
		for (int at = 0; at < edited.size(); at++) {
			Match best = new Match(at, 0, 0);
			for (int index = 0; index < this.old.size() && !this.pairs.containsKey(at); index++) {
				int score = this.taken.contains(index) ? 0 : scorer.applyAsInt(this.old.get(index), edited.get(at));
				best = (score > best.score()) ? new Match(at, index, score) : best;
			}
			if (best.score() > 0) {
				matches.add(best);
			}
		}
		matches.sort((a, b) -> b.score() - a.score());
		for (Match match : matches) {
			if (this.taken.add(match.old())) {
				this.pairs.put(match.edited(), match.old());
			}
		}
		if (matches.stream().anyMatch((match) -> !this.pairs.containsKey(match.edited()))) {
			pair(edited, scorer);
		}
	}

	private static int resemblance(Entry old, Entry edited) {
		String a = String.join("\n", old.parts());
		String b = String.join("\n", edited.parts());
		int shorter = Math.min(a.length(), b.length());
		int start = 0;
		while (start < shorter && a.charAt(start) == b.charAt(start)) {
			start++;
		}
		int end = 0;
		while (start + end < shorter && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
			end++;
		}
		int percent = 100 * (start + end) / Math.max(a.length(), b.length());
		if (old.label().equals(edited.label())) {
			return percent + 20;
		}
		return (percent >= 70) ? percent : 0;
	}

	private List<Property> changed(int index, Entry entry) {
		Property before = this.properties.get(index);
		Property property = this.kind.withParts(before, entry.parts());
		if (this.old.get(index).label().equals(entry.label())) {
			return List.of(property);
		}
		if (!ownsGroup(before)) {
			return this.draft.labelled(property.withGroup(""), entry.label());
		}
		this.draft.properties().removeIf((it) -> it.is(Property.LABEL) && it.groupKey().equals(before.groupKey()));
		return this.draft.labelled(property, entry.label());
	}

	private boolean ownsGroup(Property property) {
		return !property.group().isEmpty() && this.draft.properties()
			.stream()
			.filter((it) -> it.groupKey().equals(property.groupKey()) && !isCompanion(it))
			.count() == 1;
	}

	/** Whether the property only describes the other one in its group. */
	static boolean isCompanion(Property property) {
		return !property.group().isEmpty()
				&& (property.is(Property.LABEL) || property.is("X-ABADR") || property.name().startsWith("X-APPLE-SUB"));
	}

	/** The new entries take the places of the old ones, in the edited order. */
	private void replace(Iterator<List<Property>> replacements) {
		List<Property> result = new ArrayList<>();
		for (Property property : this.draft.properties()) {
			if (!this.kind.covers(property)) {
				result.add(property);
			}
			else if (replacements.hasNext()) {
				result.addAll(replacements.next());
			}
		}
		replacements.forEachRemaining(result::addAll);
		this.draft.properties().clear();
		this.draft.properties().addAll(result);
	}

	record Entry(List<String> parts, String label) {
	}

	private record Match(int edited, int old, int score) {
	}

}
