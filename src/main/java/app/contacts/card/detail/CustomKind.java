package app.contacts.card.detail;

import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.EntryKind;

/** Fields that users name themselves, and the four that Thunderbird numbers. */
final class CustomKind implements EntryKind {

	private static final Map<String, String> NUMBERED = Map.of("X-CUSTOM1", "Custom 1", "X-CUSTOM2", "Custom 2",
			"X-CUSTOM3", "Custom 3", "X-CUSTOM4", "Custom 4");

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		String label = property.is(Property.CUSTOM) ? property.parameterText("X-LABEL") : NUMBERED.get(property.name());
		return (label != null) ? new Labelled(property.text(), label) : null;
	}

	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		return List.of(Property.custom(entry.label(), entry.value()));
	}

	@Override
	public Property withValue(Property property, String value) {
		return property.withValue(Text.escape(value));
	}

	@Override
	public Labelled tidy(Labelled typed) {
		return new Labelled(Text.tidy(typed.value()), Text.oneLine(typed.label()));
	}

}
