package app.contacts.card.entry;

import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;

/** Something of which a card has any number, each a value with a label. */
public interface EntryKind {

	/** Null for a property of another kind. */
	@Nullable Labelled read(Property property, Labels labels);

	/** The lines of a new entry. */
	List<Property> create(Labelled entry, Draft draft);

	/** The property with another value, in the spelling that it has. */
	Property withValue(Property property, String value);

	/** The lines of an entry whose label has changed. */
	default List<Property> relabel(Property property, Labelled entry, LineEdits edits) {
		edits.release(property);
		return create(entry, edits.draft());
	}

	/** A typed entry as it would be read back. */
	default Labelled tidy(Labelled typed) {
		return new Labelled(Text.oneLine(typed.value()), Labels.plain(typed.label()));
	}

	/** The entry that the property holds; null also if that is empty. */
	default @Nullable Labelled entryIn(Property property, Labels labels) {
		Labelled entry = property.isFile() ? null : read(property, labels);
		return (entry != null && !entry.value().isEmpty()) ? entry : null;
	}

	default List<Labelled> entriesIn(List<Property> properties, Labels labels) {
		List<Labelled> entries = new ArrayList<>();
		for (Property property : properties) {
			Labelled entry = entryIn(property, labels);
			if (entry != null) {
				entries.add(entry);
			}
		}
		return List.copyOf(entries);
	}

}
