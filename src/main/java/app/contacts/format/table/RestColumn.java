package app.contacts.format.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.ContentLines;
import app.contacts.card.Property;
import app.contacts.format.export.OwnColumns;

/**
 * The last column of our CSV export: as vCard lines, all that the other columns cannot
 * say. On import those columns are applied to it like an edit, so that what someone
 * changed in a spreadsheet wins, and everything else comes back as it was.
 */
public final class RestColumn {

	/** Excel breaks the row at a cell of 32,768 characters. */
	private static final int LONGEST_CELL = 32_000;

	private static final Set<String> IN_COLUMNS = Set.of("FN", "N", "ORG", "TITLE", "EMAIL", "TEL", "ADR", "URL",
			"BDAY", "CATEGORIES", "NOTE");

	private final @Nullable Card rest;

	RestColumn(String cell) {
		this.rest = cell.isEmpty() ? null : Card.of(ContentLines.read(cell));
	}

	/** The cell for a card. Embedded files are left out if they do not fit. */
	public static String of(Card card) {
		Map<String, List<Property>> fromColumns = byName(Card.of(inColumns(card.fields())).properties());
		Map<String, List<Property>> actual = byName(card.properties());
		List<Property> rest = card.properties()
			.stream()
			// A printed label can follow an edit only if its address is beside it.
			.filter((it) -> !it.is("UID") && (!it.group().isEmpty() || (it.is("ADR") && actual.containsKey("LABEL"))
					|| !IN_COLUMNS.contains(it.name())
					|| !Objects.equals(actual.get(it.name()), fromColumns.get(it.name()))
					|| actual.getOrDefault(it.name(), List.of()).stream().anyMatch((same) -> !same.group().isEmpty())))
			.toList();
		String cell = lines(rest.stream());
		return (cell.length() <= LONGEST_CELL) ? cell : lines(
				rest.stream().filter((it) -> it.parameter("ENCODING").isEmpty() && !it.value().startsWith("data:")));
	}

	/** The part of the fields that the other columns bring back without fail. */
	private static CardFields inColumns(CardFields all) {
		return new CardFields(all.formattedName(), all.name(), all.organization(), all.title(),
				first(all.emails(), OwnColumns.EMAILS), first(all.phones(), OwnColumns.PHONES),
				first(all.addresses(), OwnColumns.ADDRESSES), first(all.urls(), OwnColumns.URLS),
				Birthdays.parse(all.birthday()).orElse(""),
				all.tags().stream().filter((tag) -> !tag.contains(":")).toList(), all.notes());
	}

	private static Map<String, List<Property>> byName(List<Property> properties) {
		return properties.stream().collect(Collectors.groupingBy(Property::name));
	}

	private static String lines(Stream<Property> properties) {
		return properties.map(ContentLines::line).collect(Collectors.joining("\n"));
	}

	/** Whether this text was the birthday on export, so that it needs no new reading. */
	boolean hasBirthday(String text) {
		return this.rest != null && this.rest.fields().birthday().equals(text);
	}

	/** The whole card, given the one that the other columns make. */
	Card restore(Card fromColumns) {
		if (this.rest == null) {
			return fromColumns;
		}
		CardFields kept = this.rest.fields();
		CardFields seen = fromColumns.fields();
		boolean sameTags = Set.copyOf(CellValues.values(String.join(CellValues.SEPARATOR, kept.tags())))
			.stream()
			.filter((tag) -> !tag.isEmpty())
			.collect(Collectors.toSet())
			.equals(Set.copyOf(seen.tags()));
		CardFields all = new CardFields(seen.formattedName(), seen.name(), seen.organization(), seen.title(),
				withOverflow(seen.emails(), kept.emails(), OwnColumns.EMAILS),
				withOverflow(seen.phones(), kept.phones(), OwnColumns.PHONES), addresses(seen.addresses(), this.rest),
				withOverflow(seen.urls(), kept.urls(), OwnColumns.URLS), seen.birthday(),
				sameTags ? kept.tags() : seen.tags(), seen.notes());
		Card card = this.rest.with(all);
		if (!card.fields().formattedName().equals(all.formattedName())) {
			// The first edit took the name for a derived one, and let it follow the
			// parts.
			card = card.with(all);
		}
		Stream<Property> added = fromColumns.properties()
			.stream()
			.filter((it) -> !IN_COLUMNS.contains(it.name()) && !it.is(Property.LABEL))
			.map((it) -> it.withGroup(""));
		return Card.of(Stream.concat(card.properties().stream(), added).toList());
	}

	/**
	 * Files of earlier versions have an address that came as one line only in this
	 * column.
	 */
	private static List<Address> addresses(List<Address> seen, Card rest) {
		if (rest.fields().addresses().isEmpty()) {
			return seen;
		}
		List<Property> lines = rest.properties()
			.stream()
			.filter((it) -> !it.is("ADR") || !String.join("", it.components(7).subList(2, 7)).isEmpty())
			.toList();
		List<Address> kept = rest.fields().addresses();
		List<Address> inParts = Card.of(lines).fields().addresses();
		boolean earlier = kept.size() > inParts.size() && seen.equals(first(inParts, OwnColumns.ADDRESSES));
		return earlier ? kept : withOverflow(seen, kept, OwnColumns.ADDRESSES);
	}

	private static <T> List<T> first(List<T> entries, int count) {
		return entries.subList(0, Math.min(entries.size(), count));
	}

	private static <T> List<T> withOverflow(List<T> seen, List<T> kept, int columns) {
		return Stream.concat(seen.stream(), kept.stream().skip(columns)).toList();
	}

}
