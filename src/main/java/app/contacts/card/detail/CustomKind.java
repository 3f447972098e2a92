package app.contacts.card.detail;

import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Property;

/** Fields that users name themselves, and the four that Thunderbird numbers. */
final class CustomKind implements DetailKind {

	private static final Map<String, String> NUMBERED = Map.of("X-CUSTOM1", "Custom 1", "X-CUSTOM2", "Custom 2",
			"X-CUSTOM3", "Custom 3", "X-CUSTOM4", "Custom 4");

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		String label = property.is(Property.CUSTOM) ? property.parameterText("X-LABEL") : NUMBERED.get(property.name());
		return (label != null) ? new Labelled(property.text(), label) : null;
	}

}
