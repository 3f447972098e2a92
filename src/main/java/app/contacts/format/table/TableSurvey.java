package app.contacts.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import app.contacts.format.CardParser;
import app.contacts.format.FileFormat;
import app.contacts.format.Inspection;
import app.contacts.format.Inspection.Column;
import app.contacts.format.Problem;
import app.contacts.format.ReadOptions;
import app.contacts.format.Survey;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.text.FileDates;

/** What a table holds, whether it is a CSV file or a sheet. */
public final class TableSurvey implements Survey {

	private static final int MOST_NAMED = 40;

	private final TableLayout layout;

	private final ColumnPlan plan;

	private final Rows.Source source;

	private final FileDates dates;

	private final Inspection findings;

	/** The source is given the number of columns, once that is known. */
	public TableSurvey(TableSample sample, char delimiter, IntFunction<Rows.Source> source,
			EncodingSurvey.Outcome encoding, ReadOptions options) throws IOException {
		this.layout = TableLayout.detect(sample, delimiter, options);
		List<Column> columns = this.layout.table().columns();
		this.plan = new ColumnPlan(columns);
		this.source = source.apply(columns.size());
		this.dates = new FileDates(options.dateOrder());
		List<Column> unknown = filled(columns.stream()
			.filter((column) -> this.plan.isUnknown(column) && !options.columns().containsKey(column.index())
					&& column.index() < this.plan.namedColumns())
			.toList());
		List<Problem> remarks = new ArrayList<>(this.dates.remarks());

		columns.stream()
			.filter((it) -> this.layout.question().isEmpty() && this.layout.table().hasHeader()
					&& !options.columns().containsKey(it.index()) && isGuessed(it))
			.limit(MOST_NAMED)
			.forEach((it) -> remarks.add(new Problem(this.layout.firstLine(), "The column " + Problem.quote(it.name())
					+ " was not recognised. By its values it is read as: " + it.target().label() + ".")));
		this.findings = new Inspection(FileFormat.CSV, encoding.charset(), Optional.of(this.layout.table()), List.of(),
				Stream.of(encoding.question(), this.layout.question(), this.dates.question())
					.flatMap(Optional::stream)
					.toList(),
				remarks, unknown.stream().map(Column::name).distinct().toList());
	}

	private static boolean isGuessed(Column column) {
		return column.target().field() != ColumnField.KEEP && !Headers.isKnown(column.header())
				&& Headers.fallback(column.header()) == null;
	}

	/**
	 * Those of the columns that hold a value. On the way, any column of dates may show
	 * the order of day and month.
	 */
	private List<Column> filled(List<Column> unknown) throws IOException {
		List<Column> needed = with(ColumnField.BIRTHDAY, ColumnField.ANNIVERSARY, ColumnField.EVENT);
		needed.forEach((column) -> Headers.dateOrder(column.header()).ifPresent(this.dates::observe));
		List<Column> evidence = needed.isEmpty() ? List.of() : with(ColumnField.KEEP, ColumnField.IGNORE);
		List<Column> years = with(ColumnField.BIRTH_YEAR);
		Set<Column> empty = Collections.newSetFromMap(new IdentityHashMap<>());
		empty.addAll(unknown);
		try (TableParser parser = parser()) {
			while (!needed.isEmpty() || !years.isEmpty() || !empty.isEmpty()) {
				Row row = parser.nextRow();
				if (row == null) {
					break;
				}
				needed.forEach((column) -> this.dates.observe(row.line(), row.cell(column.index()), true));
				evidence.forEach((column) -> this.dates.observe(row.line(), row.cell(column.index()), false));
				years.forEach((column) -> this.dates.observeYear(row.line(), row.cell(column.index())));
				empty.removeIf((column) -> !row.cell(column.index()).isEmpty()
						&& !this.plan.isDefault(column, row.cell(column.index())));
			}
		}
		return unknown.stream().filter((column) -> !empty.contains(column)).toList();
	}

	private List<Column> with(ColumnField... fields) {
		return this.plan.columns()
			.stream()
			.filter((column) -> List.of(fields).contains(column.target().field()))
			.toList();
	}

	@Override
	public Inspection findings() {
		return this.findings;
	}

	@Override
	public CardParser open() throws IOException {
		return parser();
	}

	private TableParser parser() throws IOException {
		return new TableParser(this.source.open(), this.layout, this.plan, this.dates);
	}

}
