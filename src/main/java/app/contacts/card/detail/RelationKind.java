package app.contacts.card.detail;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.EntryKind;

/** Related people, by name. */
final class RelationKind implements EntryKind {

	private static final String APPLE = "X-ABRELATEDNAMES";

	private static final Map<String, String> NAMED = named();

	private static Map<String, String> named() {
		Map<String, String> named = new HashMap<>(Map.of(APPLE, "", "RELATED", ""));
		for (String label : List.of("spouse", "manager", "assistant", "child")) {
			String word = label.toUpperCase(Locale.ROOT);
			List.of("X-" + word, "X-MS-" + word, "X-EVOLUTION-" + word, "X-KADDRESSBOOK-X-" + word + "SNAME")
				.forEach((name) -> named.put(name, label));
		}
		return Map.copyOf(named);
	}

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		if (AndroidRow.RELATION.matches(property)) {
			return new Labelled(AndroidRow.value(property), AndroidRow.RELATION.label(property));
		}
		String label = NAMED.get(property.name());
		return (label != null)
				? new Labelled(Text.oneLine(property.text()), label.isEmpty() ? labels.of(property) : label) : null;
	}

	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		return draft.grouped(Property.ofText(APPLE, entry.value()), AppleLabels.of(entry.label()));
	}

	@Override
	public Property withValue(Property property, String value) {
		if (AndroidRow.RELATION.matches(property)) {
			return property.withComponent(1, value);
		}
		// Without this, vCard 4 takes the name for a link.
		return (property.is("RELATED") ? property.minus("VALUE").plus("VALUE", "text") : property)
			.withValue(Text.escape(value));
	}

}
