package app.contacts.carddav.client;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Birthdays;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;

/**
 * A line of a card, with the line that labels its group.
 *
 * @param label always in the line's group
 */
record Entry(Property line, @Nullable Property label) {

	static final Set<String> STRUCTURED = Set.of("N", "ADR", "ORG", "GENDER", "CLIENTPIDMAP");

	private static final Set<String> LISTS = Set.of("CATEGORIES", "NICKNAME");

	private static final Set<String> DATES = Set.of("BDAY", "ANNIVERSARY", "X-ABDATE");

	/** Parameters that say how a value is written, and not what it is. */
	private static final Set<String> FORM = Set.of("VALUE", "ENCODING", "X-APPLE-OMIT-YEAR");

	/** A label that labels nothing is an entry of its own. */
	static List<Entry> in(List<Property> lines) {
		Set<String> groups = new HashSet<>();
		Map<String, Property> labels = new HashMap<>();
		for (Property line : lines) {
			if (line.is(Property.LABEL)) {
				labels.putIfAbsent(line.groupKey(), line);
			}
			else if (!line.group().isEmpty()) {
				groups.add(line.groupKey());
			}
		}
		labels.keySet().retainAll(groups);
		return lines.stream()
			.filter((line) -> !line.equals(labels.get(line.groupKey())))
			.map((line) -> new Entry(line, line.is(Property.LABEL) ? null : labels.get(line.groupKey())))
			.toList();
	}

	/** An entry that has a label and no group gets a new one. */
	static List<Property> lines(List<Entry> entries) {
		Set<String> used = entries.stream().map((entry) -> entry.line().groupKey()).collect(Collectors.toSet());
		Iterator<String> unused = unusedGroups(used);
		Set<String> labelled = new HashSet<>();
		List<Property> lines = new ArrayList<>();
		for (Entry given : entries) {
			Entry entry = (given.label() != null && given.line().group().isEmpty()) ? given.inGroup(unused.next())
					: given;
			lines.add(entry.line());
			if (entry.label() != null && labelled.add(entry.line().groupKey())) {
				lines.add(entry.label());
			}
		}
		return lines;
	}

	static Iterator<String> unusedGroups(Set<String> used) {
		return Stream.iterate(1, (number) -> number + 1)
			.map((number) -> "item" + number)
			.filter(Predicate.not(used::contains))
			.iterator();
	}

	boolean is(String name) {
		return this.line.is(name);
	}

	boolean isDate() {
		return DATES.contains(this.line.name());
	}

	boolean isAnniversary() {
		return is("ANNIVERSARY") || (is("X-ABDATE") && plainLabel().equalsIgnoreCase("anniversary"));
	}

	boolean isPreferred() {
		return this.line.parameter("PREF").equals("1") || this.line.parameters()
			.stream()
			.anyMatch((it) -> it.name().equals("TYPE") && it.value().equalsIgnoreCase("pref"));
	}

	Entry with(Property other) {
		return new Entry(other, this.label);
	}

	Entry withValue(String value) {
		return with(this.line.withValue(value));
	}

	Entry inGroup(String group) {
		return new Entry(this.line.withGroup(group), (this.label != null) ? this.label.withGroup(group) : null);
	}

	String labelText() {
		return (this.label != null) ? this.label.text() : "";
	}

	/** As the pages show it: from the label, or else from the types. */
	String plainLabel() {
		return labelText().isEmpty() ? new Labels(List.of()).of(this.line) : Labels.plain(labelText());
	}

	/** The value, the same however it is escaped or padded. */
	String value() {
		if (isDate()) {
			return Birthdays.read(this.line) + " " + timeOfDay().replace(":", "");
		}
		if (is("REV")) {
			return this.line.value().replaceAll("[:-]", "");
		}
		if (STRUCTURED.contains(this.line.name())) {
			List<String> parts = this.line.components(1);
			while (parts.size() > 1 && parts.get(parts.size() - 1).isEmpty()) {
				parts.remove(parts.size() - 1);
			}
			return String.join("\0", parts);
		}
		return LISTS.contains(this.line.name())
				? Text.split(this.line.value(), ',').stream().map(Text::unescape).collect(Collectors.joining("\0"))
				: this.line.text();
	}

	/** Of a date: "T10:15:00Z", or nothing. */
	String timeOfDay() {
		String text = this.line.text();
		return text.matches("[\\d-]+T[\\d:.,+Z-]+") ? text.substring(text.indexOf('T')) : "";
	}

	/** The parameters, the same in whatever order, and with types in whatever case. */
	Set<String> parameters() {
		return this.line.parameters()
			.stream()
			.filter((it) -> !FORM.contains(it.name()) && !(this.line.isFile() && it.name().equals("TYPE")))
			.map((it) -> it.name() + "=" + (it.name().equals("TYPE") ? it.text().toLowerCase(Locale.ROOT) : it.text()))
			.collect(Collectors.toCollection(TreeSet::new));
	}

}
