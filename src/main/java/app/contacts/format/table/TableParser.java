package app.contacts.format.table;

import java.io.IOException;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.ReadResult;
import app.contacts.format.text.FileDates;

/** Reads the contacts of a table whose layout is known. */
final class TableParser implements CardParser {

	private final Rows rows;

	private final TableLayout layout;

	private final ColumnPlan plan;

	private final FileDates dates;

	TableParser(Rows rows, TableLayout layout, ColumnPlan plan, FileDates dates) {
		this.rows = rows;
		this.layout = layout;
		this.plan = plan;
		this.dates = dates;
	}

	@Nullable Row nextRow() throws IOException {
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

	@Override
	public double progress() {
		return this.rows.progress();
	}

	@Override
	public void close() throws IOException {
		this.rows.close();
	}

}
