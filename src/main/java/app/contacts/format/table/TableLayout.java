package app.contacts.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import app.contacts.card.Text;
import app.contacts.format.FileKinds;
import app.contacts.format.Inspection.Column;
import app.contacts.format.Inspection.Table;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.Question;
import app.contacts.format.ReadOptions;
import app.contacts.format.Target;

/**
 * Where the table is in a file or a sheet, and what its columns mean.
 *
 * @param firstLine the line of the header, or else of the first row
 */
record TableLayout(Table table, int firstLine, Optional<Question> question) {

	private static final int SAMPLES = 3;

	static TableLayout detect(TableSample sample, char delimiter, ReadOptions options) {
		if (sample.rows().isEmpty()) {
			throw new NotAContactsFileException("The file has no row that can be read." + FileKinds.ADVICE);
		}
		Row known = sample.header();
		Row first = (known != null) ? known : firstRow(sample);
		List<Row> below = sample.rows().stream().filter((row) -> row.line() > first.line()).toList();
		boolean hasHeader = Objects.requireNonNullElse(options.header(), known != null || headsData(first, below));
		List<Row> data = hasHeader ? below : Stream.concat(Stream.of(first), below.stream()).toList();
		List<Column> columns = columns(hasHeader ? first.cells() : List.of(), data, sample.width(), options);
		Table table = new Table(delimiter, hasHeader, columns);
		TableLayout layout = new TableLayout(table, first.line(), Optional.empty());
		if (!table.identifiesContacts() && !sample.isTable()) {
			throw new NotAContactsFileException("This file is text, but neither vCards nor a table of contacts. "
					+ "A CSV file needs a header row such as \"Name,Email,Phone\".");
		}
		boolean recognised = known != null && hasHeader
				&& first.cells().stream().anyMatch((header) -> Headers.target(header).field().identifies())
				&& columns.stream().noneMatch(TableLayout::isGuessedName);
		if (recognised || options.header() != null || !options.columns().isEmpty()) {
			return layout;
		}
		return new TableLayout(table, first.line(), Optional.of(question(first, table)));
	}

	/** Passes over a title, which has fewer cells than the table. */
	private static Row firstRow(TableSample sample) {
		return sample.rows()
			.stream()
			.filter((row) -> TableSample.hasContactData(row) || row.filled() >= Math.min(sample.width(), 2))
			.findFirst()
			.orElse(sample.rows().get(0));
	}

	/** A header in an unknown language: words only, where nearly all rows have data. */
	private static boolean headsData(Row first, List<Row> below) {
		long withData = below.stream().filter(TableSample::hasContactData).count();
		return !TableSample.hasContactData(first) && withData * 2 > below.size()
				&& below.stream().allMatch((row) -> row.filled() <= first.filled());
	}

	private static boolean isGuessedName(Column column) {
		ColumnField field = column.target().field();
		return (field == ColumnField.FULL_NAME || field == ColumnField.GIVEN) && !Headers.isKnown(column.header())
				&& Headers.fallback(column.header()) == null;
	}

	private static List<Column> columns(List<String> written, List<Row> data, int usualWidth, ReadOptions options) {
		int width = written.isEmpty() ? usualWidth : written.size();
		for (Row row : data) {
			for (int index = width; index < row.cells().size(); index++) {
				width = row.cell(index).isEmpty() ? width : index + 1;
			}
		}
		List<String> headers = new ArrayList<>();
		List<List<String>> values = new ArrayList<>();
		for (int index = 0; index < width; index++) {
			int column = index;
			headers.add((index < written.size()) ? Text.oneLine(written.get(index)) : "");
			values.add(data.stream().map((row) -> row.cell(column)).filter((cell) -> !cell.isEmpty()).toList());
		}
		List<Target> targets = new ColumnGuesser(headers, values).guess();
		return IntStream.range(0, width)
			.mapToObj(
					(index) -> new Column(index, headers.get(index), values.get(index).stream().limit(SAMPLES).toList(),
							options.columns().getOrDefault(index, targets.get(index))))
			.toList();
	}

	private static Question question(Row first, Table table) {
		String guesses = table.columns()
			.stream()
			.filter((column) -> column.target().field() != ColumnField.KEEP)
			.limit(10)
			.map((column) -> "column " + (column.index() + 1) + " as "
					+ column.target().label().toLowerCase(Locale.ROOT))
			.collect(Collectors.joining(", "));
		String row = Text.join(", ", first.cells().stream().limit(6).toArray(String[]::new));
		Question.Choice yes = new Question.Choice("true", "The first row names the columns", row);
		Question.Choice no = new Question.Choice("false", "The first row is a contact", row);
		return new Question(Question.Kind.HEADER, first.line(),
				(table.hasHeader() ? "The header row was not fully recognised" : "The file has no header row")
						+ (guesses.isEmpty() ? "" : ", so columns were read by their values: " + guesses)
						+ ". Use a header row such as \"Name,Email,Phone\", or choose the columns in the preview.",
				table.hasHeader() ? List.of(yes, no) : List.of(no, yes));
	}

	/** Whether the row is a contact, and not a title, the header or a repeat of it. */
	boolean isData(Row row) {
		if (row.line() < this.firstLine) {
			// A sort can move the header down among the contacts.
			return row.cells().size() == this.table.columns().size() && row.filled() > 2 && this.table.columns()
				.stream()
				.anyMatch((it) -> it.target().field() == ColumnField.EMAIL && CellValues.isEmail(row.cell(it.index())));
		}
		if (this.table.hasHeader() && (row.line() == this.firstLine
				|| this.table.columns().stream().allMatch((it) -> it.header().equals(row.cell(it.index()))))) {
			return false;
		}
		return !TableSample.isPreamble(row);
	}

}
