package app.contacts.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.csv.CsvRows;
import app.contacts.format.csv.CsvRows.Row;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.RawLines;

/**
 * The first rows of a file, split with one delimiter.
 *
 * @param header the row that is most like a known header, if any is
 * @param width the commonest number of cells
 */
record CsvSample(char delimiter, List<Row> rows, @Nullable Row header, int width) {

	private static final int ROWS = 200;

	private static final int ROWS_ABOVE_HEADER = 40;

	private static final int LONGEST_CELL = 200;

	private static final int WIDEST = 2_000;

	private static final int MOST_BYTES = 2 * 1024 * 1024;

	/** Tries each delimiter: known headers count most, then rows of equal width. */
	static CsvSample best(ByteSource source, Decoding decoding) throws IOException {
		List<CsvSample> samples = new ArrayList<>();
		for (char delimiter : CsvRows.DELIMITERS) {
			samples.add(read(source, decoding, delimiter, 0));
		}
		CsvSample best = Collections.max(samples,
				Comparator.comparingLong((CsvSample it) -> (it.header != null) ? known(it.header) : 0)
					.thenComparingLong((it) -> it.rows.stream().filter(CsvSample::hasContactData).count())
					.thenComparingLong((it) -> (it.width > 1) ? it.regularRows() : 0)
					.thenComparingInt(CsvSample::width));
		// Once the width is known, rows with another delimiter can be told from titles.
		return (best.header != null) ? best : read(source, decoding, best.delimiter, best.width);
	}

	private static CsvSample read(ByteSource source, Decoding decoding, char delimiter, int expectedWidth)
			throws IOException {
		List<Row> rows = new ArrayList<>();
		try (RawLines lines = new RawLines(source)) {
			CsvRows all = new CsvRows(lines, decoding, delimiter, expectedWidth);
			for (Row row = all.next(); row != null && rows.size() < ROWS; row = all.next()) {
				if (row.filled() > 0 && !isPreamble(row)) {
					rows.add(new Row(row.line(), row.cells().stream().limit(WIDEST).map(CsvSample::cut).toList(), ""));
				}
				if (lines.bytesRead() > MOST_BYTES && rows.size() > 5) {
					break;
				}
			}
		}
		Map<Integer, Long> widths = rows.stream()
			.collect(Collectors.groupingBy((row) -> row.cells().size(), TreeMap::new, Collectors.counting()));
		int width = widths.entrySet()
			.stream()
			.max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
			.map(Map.Entry::getKey)
			.orElse(0);
		return new CsvSample(delimiter, rows, header(rows), width);
	}

	/** Excel's hint at the delimiter, or the fence around text copied from a chat. */
	static boolean isPreamble(Row row) {
		String first = row.cell(0);
		return (first.startsWith("```") || first.regionMatches(true, 0, "sep=", 0, 4)) && row.filled() == 1
				&& first.length() < 8;
	}

	private static String cut(String cell) {
		return (cell.length() > LONGEST_CELL) ? Text.clean(cell.substring(0, LONGEST_CELL)) : cell;
	}

	private static @Nullable Row header(List<Row> rows) {
		Row best = null;
		long mostKnown = 0;
		for (int at = 0; at < Math.min(rows.size(), ROWS_ABOVE_HEADER); at++) {
			Row row = rows.get(at);
			long known = hasContactData(row) ? 0 : known(row);
			// One known word is too little, unless it heads the first full row.
			boolean enough = known > 1 || (rows.subList(0, at).stream().allMatch((it) -> it.filled() < row.filled())
					&& rows.stream().filter((it) -> it.filled() > row.cells().size()).count() * 2 < rows.size());
			if (known > mostKnown && enough) {
				best = row;
				mostKnown = known;
			}
			if (mostKnown > 3) {
				break;
			}
		}
		return best;
	}

	private static long known(Row row) {
		return row.cells().stream().distinct().filter(Headers::isKnown).count();
	}

	static boolean hasContactData(Row row) {
		return row.cells().stream().anyMatch((cell) -> CellValues.isEmail(cell) || CellValues.isPhone(cell));
	}

	private long regularRows() {
		return this.rows.stream().filter((row) -> row.cells().size() == this.width).count();
	}

	/** Prose also has commas, but not the same number in each line, and ends in stops. */
	boolean isTable() {
		long sentences = this.rows.stream()
			.filter((row) -> row.cell(row.cells().size() - 1).matches("(?s).* .* .*[.!?]"))
			.count();
		return this.width > 1 && this.rows.size() > 1 && regularRows() * 5 >= this.rows.size() * 4L
				&& sentences * 2 < this.rows.size();
	}

}
