package app.contacts.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.Inspection;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;

/**
 * The first rows of a table.
 *
 * @param header the row that is most like a known header, if any is
 * @param width the commonest number of cells
 */
public record TableSample(List<Row> rows, @Nullable Row header, int width) {

	private static final int ROWS = 200;

	private static final int ROWS_ABOVE_HEADER = 40;

	private static final int LONGEST_CELL = 200;

	private static final int WIDEST = 2_000;

	private static final int MOST_CHARACTERS = 2 * 1024 * 1024;

	/**
	 * Of several ways to split a file: known headers count most, then rows of equal
	 * width.
	 */
	public static final Comparator<TableSample> LIKELIHOOD = Comparator.comparingLong(TableSample::knownHeaders)
		.thenComparingLong((it) -> it.rows.stream().filter(TableSample::hasContactData).count())
		.thenComparingLong((it) -> (it.width > 1) ? it.regularRows() : 0)
		.thenComparingInt(TableSample::width);

	public static TableSample of(Rows.Source source) throws IOException {
		List<Row> rows = new ArrayList<>();
		long characters = 0;
		try (Rows all = source.open()) {
			for (Row row = all.next(); row != null && rows.size() < ROWS; row = all.next()) {
				if (row.filled() > 0 && !isPreamble(row)) {
					rows.add(
							new Row(row.line(), row.cells().stream().limit(WIDEST).map(TableSample::cut).toList(), ""));
				}
				characters += row.cells().stream().mapToLong((cell) -> cell.length() + 1L).sum();
				if (characters > MOST_CHARACTERS && rows.size() > 5) {
					break;
				}
			}
		}
		return of(rows);
	}

	/** A sheet leaves out the empty cells at the end of a row. */
	public TableSample padded() {
		int widest = this.rows.stream().mapToInt((row) -> row.cells().size()).max().orElse(0);
		return of(this.rows.stream()
			.map((row) -> new Row(row.line(), IntStream.range(0, widest).mapToObj(row::cell).toList(), ""))
			.toList());
	}

	/** Empty if the rows are no table. */
	public Optional<Inspection.Table> table() {
		try {
			return Optional.of(TableLayout.detect(this, '\t', ReadOptions.NONE).table());
		}
		catch (NotAContactsFileException ex) {
			return Optional.empty();
		}
	}

	public long knownHeaders() {
		return (this.header != null) ? known(this.header) : 0;
	}

	private static TableSample of(List<Row> rows) {
		Map<Integer, Long> widths = rows.stream()
			.collect(Collectors.groupingBy((row) -> row.cells().size(), TreeMap::new, Collectors.counting()));
		int width = widths.entrySet()
			.stream()
			.max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
			.map(Map.Entry::getKey)
			.orElse(0);
		return new TableSample(rows, header(rows), width);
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
