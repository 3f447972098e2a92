package app.contacts.card.detail;

import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Birthdays;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.EntryKind;

/** Anniversaries and other dates. */
final class DateKind implements EntryKind {

	private static final String APPLE = "X-ABDATE";

	private static final String ANNIVERSARY = "anniversary";

	private static final Map<String, String> NAMED = Map.of(APPLE, "", "ANNIVERSARY", ANNIVERSARY, "X-ANNIVERSARY",
			ANNIVERSARY, "X-MS-ANNIVERSARY", ANNIVERSARY, "X-EVOLUTION-ANNIVERSARY", ANNIVERSARY,
			"X-KADDRESSBOOK-X-ANNIVERSARY", ANNIVERSARY, "DEATHDATE", "date of death");

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		if (AndroidRow.EVENT.matches(property)) {
			String date = AndroidRow.value(property);
			return new Labelled(Birthdays.parse(date).orElse(date), AndroidRow.EVENT.label(property));
		}
		String label = NAMED.get(property.name());
		return (label != null) ? new Labelled(Birthdays.read(property), Details.or(labels.of(property), label)) : null;
	}

	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		return draft.grouped(withValue(Property.ofText(APPLE, ""), entry.value()), AppleLabels.of(entry.label()));
	}

	@Override
	public Property withValue(Property property, String value) {
		return AndroidRow.EVENT.matches(property) ? property.withComponent(1, value) : Birthdays.write(property, value);
	}

	@Override
	public Labelled tidy(Labelled typed) {
		String date = Text.oneLine(typed.value());
		return new Labelled(Birthdays.parse(date).orElse(date), Labels.plain(typed.label()));
	}

}
