package app.contacts.format.table;

import java.io.IOException;
import java.util.List;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import app.contacts.format.ContactReader;
import app.contacts.format.Inspection.Column;
import app.contacts.format.ReadResult;
import app.contacts.format.csv.CsvRows;
import app.contacts.format.csv.CsvRows.Row;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.FileDates;
import app.contacts.format.text.RawLines;

/** Reads the contacts of a CSV file whose layout is known. */
public final class CsvParser implements ContactReader.Parser {

	private final CsvRows rows;

	private final CsvLayout layout;

	private final ColumnPlan plan;

	private final FileDates dates;

	public CsvParser(RawLines lines, Decoding decoding, CsvLayout layout, FileDates dates) {
		this.rows = new CsvRows(lines, decoding, layout.table().delimiter(), layout.table().columns().size());
		this.layout = layout;
		this.plan = new ColumnPlan(layout.table().columns());
		this.dates = dates;
	}

	/** Any column of dates may show the order of day and month. */
	public static void surveyDates(ByteSource source, Decoding decoding, CsvLayout layout, FileDates dates)
			throws IOException {
		List<Column> needed = with(layout, Set.of(ColumnField.BIRTHDAY, ColumnField.ANNIVERSARY));
		if (needed.isEmpty()) {
			return;
		}
		needed.forEach((column) -> Headers.dateOrder(column.header()).ifPresent(dates::observe));
		List<Column> others = with(layout, Set.of(ColumnField.KEEP, ColumnField.IGNORE));
		try (RawLines lines = new RawLines(source)) {
			CsvParser parser = new CsvParser(lines, decoding, layout, dates);
			for (Row row = parser.nextRow(); row != null; row = parser.nextRow()) {
				observe(row, needed, dates, true);
				observe(row, others, dates, false);
			}
		}
	}

	private static List<Column> with(CsvLayout layout, Set<ColumnField> fields) {
		return layout.table().columns().stream().filter((column) -> fields.contains(column.target().field())).toList();
	}

	private static void observe(Row row, List<Column> columns, FileDates dates, boolean needed) {
		for (Column column : columns) {
			if (!row.cell(column.index()).isEmpty()) {
				dates.observe(row.line(), row.cell(column.index()), needed);
			}
		}
	}

	private @Nullable Row nextRow() throws IOException {
		Row row = this.rows.next();
		while (row != null && !row.cells().isEmpty() && !this.layout.isData(row)) {
			row = this.rows.next();
		}
		return row;
	}

	@Override
	public @Nullable ReadResult next() throws IOException {
		Row row = nextRow();
		if (row == null) {
			return null;
		}
		return row.cells().isEmpty() ? ReadResult.skipped(row.line(), row.fault())
				: new RowMapper(this.plan, row, this.dates).read();
	}

}
