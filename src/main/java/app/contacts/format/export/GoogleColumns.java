package app.contacts.format.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.springframework.util.StringUtils;

import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.format.table.CellValues;

/** The columns of Google Contacts since 2024. */
final class GoogleColumns implements Columns {

	private static final int ENTRIES = 5;

	private static final int DETAILS = 3;

	private static final List<String> ADDRESS = List.of("Label", "Street", "City", "PO Box", "Region", "Postal Code",
			"Country", "Extended Address");

	@Override
	public List<String> headers() {
		List<String> header = new ArrayList<>(List.of("First Name", "Middle Name", "Last Name", "Phonetic First Name",
				"Phonetic Middle Name", "Phonetic Last Name", "Name Prefix", "Name Suffix", "Nickname",
				"Organization Name", "Organization Title", "Organization Department", "Birthday", "Notes", "Labels"));
		List.of("E-mail", "Phone").forEach((kind) -> header.addAll(Columns.numbered(kind, ENTRIES, ENTRY)));
		header.addAll(Columns.numbered("Address", DETAILS, ADDRESS));
		List.of("Website", "Event", "Relation", "Custom Field")
			.forEach((kind) -> header.addAll(Columns.numbered(kind, DETAILS, ENTRY)));
		return header;
	}

	@Override
	public List<String> cells(Card card) {
		CardFields fields = card.fields();
		CardDetails details = card.details();
		Name name = Columns.nameParts(card);
		List<String> cells = new ArrayList<>(List.of(name.given(), name.middle(), name.family(),
				details.readings().given(), details.readings().middle(), details.readings().family(), name.prefix(),
				name.suffix(), details.nickname(), fields.organization(), fields.title(), details.department(),
				fields.birthday(), fields.notes(), String.join(CellValues.SEPARATOR, fields.tags())));
		addEntries(cells, fields.emails(), ENTRIES);
		addEntries(cells, fields.phones(), ENTRIES);
		add(cells,
				card.details()
					.addresses()
					.stream()
					.map((it) -> List.of(label(it.label()), it.street(), it.city(), it.poBox(), it.region(),
							it.postalCode(), it.country(), it.extended()))
					.toList(),
				DETAILS, ADDRESS.size());
		addEntries(cells, fields.urls(), DETAILS);
		addEntries(cells, details.dates(), DETAILS);
		addEntries(cells, details.relations(), DETAILS);
		addEntries(cells,
				Stream.of(details.customFields(), details.messaging(), details.social()).flatMap(List::stream).toList(),
				DETAILS);
		return cells;
	}

	private static void addEntries(List<String> cells, List<Labelled> entries, int count) {
		add(cells, entries.stream().map((it) -> List.of(label(it.label()), it.value())).toList(), count, ENTRY.size());
	}

	/** The last group of columns takes all that are left, with Google's separator. */
	private static void add(List<String> cells, List<List<String>> entries, int count, int parts) {
		for (int group = 0; group < count; group++) {
			List<List<String>> shared = entries.subList(Math.min(group, entries.size()),
					(group < count - 1) ? Math.min(group + 1, entries.size()) : entries.size());
			IntStream.range(0, parts)
				.forEach((part) -> cells.add(shared.stream()
					.map((entry) -> entry.get(part))
					.collect(Collectors.joining(CellValues.SEPARATOR))));
		}
	}

	/** Google knows its own labels by their capitals. */
	private static String label(String label) {
		return switch (label) {
			case "home", "work", "other", "mobile", "main", "pager" -> StringUtils.capitalize(label);
			case "home fax" -> "Home Fax";
			case "work fax" -> "Work Fax";
			default -> label;
		};
	}

}
