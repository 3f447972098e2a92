package app.contacts.format.table;

import java.io.IOException;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.Inspection.Column;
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
		if (isTotal(row)) {
			return ReadResult.skipped(row.line(), "This row is a total, and was skipped.");
		}
		return row.cells().isEmpty() ? ReadResult.skipped(row.line(), row.fault())
				: new RowMapper(this.plan, row, this.dates).read();
	}

	/** It starts with such a word, and has nothing but numbers after it. */
	private boolean isTotal(Row row) {
		for (Column column : this.plan.columns()) {
			String first = row.cell(column.index());
			if (!first.isEmpty()) {
				return first.length() < 20
						&& row.cells()
							.stream()
							.skip(column.index() + 1L)
							.allMatch((cell) -> cell.chars().noneMatch(Character::isLetter))
						&& column.target().field() != ColumnField.ORGANIZATION
						&& HeaderWords.is("total", HeaderWords.key(first));
			}
		}
		return false;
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
