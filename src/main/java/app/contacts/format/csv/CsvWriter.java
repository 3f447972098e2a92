package app.contacts.format.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.format.CardWriter;
import app.contacts.format.table.CellValues;
import app.contacts.format.table.ColumnField;
import app.contacts.format.table.RestColumn;

/** Writes CSV for spreadsheets. The headers are Google's, which many programs know. */
public final class CsvWriter implements CardWriter {

	// The columns are fixed before the first card is seen. The last one takes what is
	// over.
	public static final int EMAILS = 4;

	public static final int PHONES = 4;

	public static final int ADDRESSES = 3;

	public static final int URLS = 2;

	private static final List<String> ENTRY = List.of("Label", "Value");

	private static final List<String> ADDRESS = List.of("Label", "Street", "City", "Region", "Postal Code", "Country");

	private final CSVPrinter printer;

	public CsvWriter(Writer out) throws IOException {
		// Without a byte order mark, Excel does not read UTF-8.
		out.write('\uFEFF');
		this.printer = new CSVPrinter(out, CSVFormat.RFC4180);
		List<String> header = new ArrayList<>(List.of("Name", "Name Prefix", "First Name", "Middle Name", "Last Name",
				"Name Suffix", "Organization Name", "Organization Title"));
		addHeaders(header, "E-mail", EMAILS, ENTRY);
		addHeaders(header, "Phone", PHONES, ENTRY);
		addHeaders(header, "Address", ADDRESSES, ADDRESS);
		addHeaders(header, "Website", URLS, ENTRY);
		header.addAll(List.of("Birthday", "Labels", "Notes", "UID", ColumnField.REST.label()));
		this.printer.printRecord(header);
	}

	private static void addHeaders(List<String> header, String kind, int count, List<String> parts) {
		for (int number = 1; number <= count; number++) {
			for (String part : parts) {
				header.add(kind + " " + number + " - " + part);
			}
		}
	}

	@Override
	public void write(Card card) throws IOException {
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
		cells.replaceAll(FormulaGuard::guard);
		this.printer.printRecord(cells);
	}

	private static void addEntries(List<String> cells, List<Labelled> entries, int count) {
		addCells(cells, entries.stream().flatMap((it) -> Stream.of(it.label(), it.value())), count * ENTRY.size());
	}

	private static void addCells(List<String> cells, Stream<String> values, int count) {
		List<String> first = values.limit(count).toList();
		cells.addAll(first);
		cells.addAll(Collections.nCopies(count - first.size(), ""));
	}

	@Override
	public void close() throws IOException {
		this.printer.flush();
	}

}
