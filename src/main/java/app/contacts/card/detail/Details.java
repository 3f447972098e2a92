package app.contacts.card.detail;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardDetails;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.address.AddressLines;
import app.contacts.card.entry.EntryKind;
import app.contacts.card.entry.Preference;
import app.contacts.card.entry.StandardKind;

/** Reads the details from a card's properties. */
public final class Details {

	static final EntryKind DATES = new DateKind();

	static final EntryKind RELATIONS = new RelationKind();

	static final EntryKind MESSAGING = new MessagingKind();

	static final EntryKind SOCIAL = new SocialKind();

	static final EntryKind CUSTOM = new CustomKind();

	private static final Map<String, EntryKind> KINDS = Map.of("date", DATES, "relation", RELATIONS, "messaging",
			MESSAGING, "social", SOCIAL, "custom", CUSTOM);

	private Details() {
	}

	public static CardDetails of(List<Property> all) {
		List<Property> properties = all.stream().filter((property) -> !property.isFile()).toList();
		Labels labels = new Labels(properties);
		return new CardDetails(nickname(properties), Phonetics.of(properties), department(properties),
				AddressLines.in(properties, labels).stream().map(AddressLines::address).toList(),
				DATES.entriesIn(properties, labels), RELATIONS.entriesIn(properties, labels),
				MESSAGING.entriesIn(properties, labels), SOCIAL.entriesIn(properties, labels),
				CUSTOM.entriesIn(properties, labels), Preference.of(properties, StandardKind.EMAIL),
				Preference.of(properties, StandardKind.TEL));
	}

	/** Whether the property is a nickname, a reading or an entry of one of the lists. */
	public static boolean cover(Property property, Labels labels) {
		return isNickname(property) || Phonetics.isReading(property) || entry(property, labels) != null;
	}

	/**
	 * The entry that the property holds, with its kind before the label, as in
	 * "date:anniversary".
	 */
	public static @Nullable Labelled entry(Property property, Labels labels) {
		for (Map.Entry<String, EntryKind> kind : KINDS.entrySet()) {
			Labelled entry = kind.getValue().entryIn(property, labels);
			if (entry != null) {
				return new Labelled(entry.value(), kind.getKey() + ":" + entry.label());
			}
		}
		return null;
	}

	/** A line that holds a date, with another one. */
	public static Property withDate(Property property, String date) {
		return DATES.withValue(property, date);
	}

	static boolean isNickname(Property property) {
		return property.is("NICKNAME") || AndroidRow.NICKNAME.matches(property);
	}

	private static String nickname(List<Property> properties) {
		Set<String> names = new LinkedHashSet<>();
		for (Property property : properties) {
			if (property.is("NICKNAME")) {
				Text.split(property.value(), ',').forEach((name) -> names.add(Text.oneLine(Text.unescape(name))));
			}
			else if (AndroidRow.NICKNAME.matches(property)) {
				names.add(AndroidRow.value(property));
			}
		}
		names.remove("");
		return String.join(", ", names);
	}

	private static String department(List<Property> properties) {
		for (Property property : properties) {
			if (property.is("ORG")) {
				return Text.oneLine(Text.join(", ", property.components(1).stream().skip(1).toArray(String[]::new)));
			}
		}
		return "";
	}

	static String or(String preferred, String fallback) {
		return preferred.isEmpty() ? fallback : preferred;
	}

}
