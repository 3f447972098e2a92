package app.contacts.card;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.address.AddressLines;
import app.contacts.card.detail.Details;

/** Puts into words what a card holds beyond its editable fields. */
final class OtherDetails {

	private static final Set<String> HIDDEN = Set.of("EMAIL", "TEL", "URL", "CATEGORIES", "PHOTO", "LOGO", "SOUND",
			"KEY", "UID", "REV", "PRODID", "KIND", "CLASS", "PROFILE", "MAILER", "SORT-STRING", "CLIENTPIDMAP", "XML",
			"MEMBER", "CREATED", Property.LABEL, "X-ABADR", "X-ABUID", "X-ABSHOWAS", "X-ID", "X-ETAG", "X-IMAGETYPE",
			"X-IMAGEHASH", "X-MOZILLA-HTML", "X-SHARED-PHOTO-DISPLAY-PREF");

	private static final List<String> HIDDEN_PREFIXES = List.of("X-ADDRESSBOOKSERVER-", "X-ADDRESSING-", "X-MS-OL-",
			"X-MS-CARDPICTURE", "X-FC-", "X-IRMC-", "X-EVOLUTION-WEBDAV-", "VND-");

	/** The first of each of these is a field. */
	private static final Set<String> SINGLE = Set.of("FN", "N", "ORG", "TITLE", "BDAY", "NOTE");

	private static final Map<String, String> WORDS = Map.ofEntries(Map.entry("FN", "Other name"),
			Map.entry("N", "Other name"), Map.entry("ORG", "Other organization"), Map.entry("TITLE", "Other title"),
			Map.entry("BDAY", "Other birthday"), Map.entry("TZ", "Time zone"), Map.entry("GEO", "Location"),
			Map.entry("IMPP", "Messaging"), Map.entry("LANG", "Language"), Map.entry("LABEL", "Address label"),
			Map.entry("FBURL", "Free/busy address"), Map.entry("CALURI", "Calendar"), Map.entry("X-ABDATE", "Date"),
			Map.entry("X-ABRELATEDNAMES", "Related"), Map.entry("X-SOCIALPROFILE", "Social profile"),
			Map.entry("X-MAIDENNAME", "Maiden name"), Map.entry("X-AIM", "AIM"), Map.entry("X-ICQ", "ICQ"),
			Map.entry("X-MSN", "MSN"), Map.entry("X-QQ", "QQ"));

	private final List<Labelled> details = new ArrayList<>();

	private final Set<String> seen = new HashSet<>();

	private final Labels labels;

	private OtherDetails(Labels labels) {
		this.labels = labels;
	}

	static List<Labelled> of(List<Property> properties) {
		return new OtherDetails(new Labels(properties)).describe(properties);
	}

	/** Without what {@link CardDetails} has. */
	static List<Labelled> remaining(List<Property> properties) {
		Labels labels = new Labels(properties);
		List<Property> remaining = new ArrayList<>(properties);
		remaining.removeIf((it) -> it.is("ADR") || it.is("LABEL") || Details.cover(it, labels));
		remaining.remove(Fields.first(properties, "ORG"));
		for (AddressLines address : AddressLines.in(properties, labels)) {
			if (address.printedSaysMore(properties)) {
				remaining.add(properties.get(address.printed()));
			}
		}
		OtherDetails others = new OtherDetails(labels);
		others.seen.add("ORG");
		return others.describe(remaining);
	}

	private List<Labelled> describe(List<Property> properties) {
		properties.stream().filter(OtherDetails::isReadable).forEach(this::describeOne);
		return this.details.stream().distinct().toList();
	}

	private static boolean isReadable(Property property) {
		return !HIDDEN.contains(property.name()) && HIDDEN_PREFIXES.stream().noneMatch(property.name()::startsWith)
				&& property.parameter("ENCODING").isEmpty() && !property.value().startsWith("data:");
	}

	private void describeOne(Property property) {
		String label = this.labels.of(property);
		if (property.is("ADR")) {
			add(qualified("PO box", label), property.components(2).get(0));
			add(qualified("Extra address line", label), property.components(2).get(1));
		}
		else if (property.is("X-ANDROID-CUSTOM")) {
			// The kind of data, as in vnd.android.cursor.item/nickname, then its value.
			List<String> parts = property.components(2);
			add(capitalized(parts.get(0).substring(parts.get(0).lastIndexOf('/') + 1).replace('_', ' ')),
					Birthdays.display(parts.get(1)));
		}
		else if (SINGLE.contains(property.name()) && this.seen.add(property.name())) {
			if (property.is("ORG")) {
				add("Department", joined(property.components(1), 1));
			}
		}
		else if (property.is(Property.CUSTOM) && !property.parameter("X-LABEL").isEmpty()) {
			add(property.parameterText("X-LABEL"), property.text());
		}
		else if ((property.is("X-ABDATE") || property.is("X-ABRELATEDNAMES")) && !label.isEmpty()) {
			add(capitalized(label), value(property));
		}
		else {
			add(qualified(words(property.name()), label.isEmpty() ? property.parameter("X-SERVICE-TYPE") : label),
					value(property));
		}
	}

	private static String value(Property property) {
		String name = property.name();
		if (property.is("BDAY") || name.endsWith("DATE") || name.endsWith("ANNIVERSARY") || name.endsWith("BIRTHDAY")) {
			return Birthdays.display(Birthdays.read(property));
		}
		boolean structured = property.is("N") || property.is("ORG") || property.is("GENDER");
		return structured ? joined(property.components(1), 0) : property.text();
	}

	private static String joined(List<String> parts, int from) {
		return Text.join(", ", parts.subList(from, parts.size()).toArray(String[]::new));
	}

	private static String words(String name) {
		String bare = name.replaceFirst("^X-(MS-|EVOLUTION-|KADDRESSBOOK-X-|APPLE-)?", "");
		return WORDS.getOrDefault(name, capitalized(bare.replace('-', ' ').toLowerCase(Locale.ROOT)));
	}

	private static String capitalized(String text) {
		return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
	}

	private static String qualified(String name, String label) {
		return label.isEmpty() ? name : name + " (" + label + ")";
	}

	private void add(String label, String value) {
		if (!value.isEmpty()) {
			this.details.add(new Labelled(value, label));
		}
	}

}
