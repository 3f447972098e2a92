package app.contacts.card.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;

/**
 * Applies an edited list. Each entry inherits from the old one that it is {@link Pairing
 * paired} with all that the form does not show.
 */
public final class EntryEditor {

	private final Draft draft;

	private final EntryKind kind;

	private final List<Integer> places = new ArrayList<>();

	private final List<Labelled> old = new ArrayList<>();

	public EntryEditor(Draft draft, EntryKind kind) {
		this.draft = draft;
		this.kind = kind;
		Labels labels = new Labels(draft.properties());
		for (int place = 0; place < draft.properties().size(); place++) {
			Labelled entry = kind.entryIn(draft.properties().get(place), labels);
			if (entry != null) {
				this.places.add(place);
				this.old.add(entry);
			}
		}
	}

	public void apply(List<Labelled> typed) {
		Set<Labelled> known = new HashSet<>(this.old);
		List<Labelled> edited = typed.stream()
			.map((entry) -> known.contains(entry) ? entry : this.kind.tidy(entry))
			.filter((entry) -> !entry.value().isEmpty())
			.toList();
		if (edited.equals(this.old)) {
			return;
		}
		LineEdits edits = new LineEdits(this.draft);
		Pairing pairing = new Pairing(this.old, edited);
		List<List<Property>> lines = new ArrayList<>();
		for (int at = 0; at < edited.size(); at++) {
			Integer index = pairing.oldOf(at);
			lines.add((index != null) ? changed(index, edited.get(at), edits)
					: this.kind.create(edited.get(at), this.draft));
		}
		pairing.removed().forEach((index) -> edits.release(property(index)));
		edits.fill(this.places, lines);
		edits.finish();
	}

	private List<Property> changed(int index, Labelled entry, LineEdits edits) {
		Labelled before = this.old.get(index);
		Property property = before.value().equals(entry.value()) ? property(index)
				: this.kind.withValue(property(index), entry.value());
		return before.label().equals(entry.label()) ? List.of(property) : this.kind.relabel(property, entry, edits);
	}

	private Property property(int index) {
		return this.draft.properties().get(this.places.get(index));
	}

}
