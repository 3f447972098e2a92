package app.contacts.format.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.format.table.CellValues;
import app.contacts.format.table.ColumnField;
import app.contacts.format.table.RestColumn;

/**
 * The columns of our CSV and workbook. The headers are Google's, which many programs
 * know.
 */
public final class OwnColumns implements Columns {

	// The columns are fixed before the first card is seen. The last one takes what is
	// over.
	public static final int EMAILS = 4;

	public static final int PHONES = 4;

	public static final int ADDRESSES = 3;

	public static final int URLS = 2;

	private static final List<String> ADDRESS = List.of("Label", "Street", "City", "Region", "Postal Code", "Country");

	@Override
	public List<String> headers() {
		List<String> header = new ArrayList<>(List.of("Name", "Name Prefix", "First Name", "Middle Name", "Last Name",
				"Name Suffix", "Organization Name", "Organization Title"));
		header.addAll(Columns.numbered("E-mail", EMAILS, ENTRY));
		header.addAll(Columns.numbered("Phone", PHONES, ENTRY));
		header.addAll(Columns.numbered("Address", ADDRESSES, ADDRESS));
		header.addAll(Columns.numbered("Website", URLS, ENTRY));
		header.addAll(List.of("Birthday", "Labels", "Notes", "UID", ColumnField.REST.label()));
		return header;
	}

	@Override
	public List<String> cells(Card card) {
		CardFields fields = card.fields();
		Name name = fields.name();
		List<String> cells = new ArrayList<>(List.of(fields.formattedName(), name.prefix(), name.given(), name.middle(),
				name.family(), name.suffix(), fields.organization(), fields.title()));
		addEntries(cells, fields.emails(), EMAILS);
		addEntries(cells, fields.phones(), PHONES);
		addCells(cells, fields.addresses()
			.stream()
			.flatMap((it) -> Stream.of(it.label(), it.street(), it.city(), it.region(), it.postalCode(), it.country())),
				ADDRESSES * ADDRESS.size());
		addEntries(cells, fields.urls(), URLS);
		cells.addAll(List.of(fields.birthday(), String.join(CellValues.SEPARATOR, fields.tags()), fields.notes(),
				card.uid(), RestColumn.of(card)));
		return cells;
	}

	private static void addEntries(List<String> cells, List<Labelled> entries, int count) {
		addCells(cells, entries.stream().flatMap((it) -> Stream.of(it.label(), it.value())), count * ENTRY.size());
	}

	private static void addCells(List<String> cells, Stream<String> values, int count) {
		List<String> first = values.limit(count).toList();
		cells.addAll(first);
		cells.addAll(Collections.nCopies(count - first.size(), ""));
	}

}
