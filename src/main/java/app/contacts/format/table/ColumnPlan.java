package app.contacts.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import app.contacts.format.Inspection.Column;

/** How the columns of one file belong together. Worked out once, for all its rows. */
final class ColumnPlan {

	private static final Pattern ENDS_IN_NUMBER = Pattern.compile("\\D*\\d+\\)?|.*\\d(?: +\\(|, ).*");

	private static final Set<ColumnField> LABELLED = Set.of(ColumnField.EMAIL, ColumnField.PHONE, ColumnField.URL,
			ColumnField.EVENT, ColumnField.RELATION);

	private final List<Column> columns;

	private final List<String> keys;

	/** From the index of a column of values to that of their labels. */
	private final Map<Integer, Integer> labels = new HashMap<>();

	private final Set<Integer> labelColumns;

	private final Map<String, List<Column>> addresses = new LinkedHashMap<>();

	private final boolean ours;

	private final int namedColumns;

	ColumnPlan(List<Column> columns) {
		this.columns = columns;
		this.keys = columns.stream().map((column) -> Headers.key(column.header())).toList();
		this.ours = columns.stream().anyMatch((column) -> column.target().field() == ColumnField.REST);
		boolean header = columns.stream().anyMatch((column) -> !column.header().isEmpty());
		this.namedColumns = columns.stream()
			.filter((column) -> !header || !column.header().isEmpty() || column.target().field() != ColumnField.KEEP)
			.mapToInt((column) -> column.index() + 1)
			.max()
			.orElse(0);
		Map<String, Integer> labelsBySlot = new HashMap<>();
		columns.forEach((column) -> labelsBySlot.putIfAbsent(labelledSlot(column), column.index()));
		for (Column column : columns) {
			String slot = slot(column);
			Integer label = slot.isEmpty() ? null : labelsBySlot.get(slot);
			if (label != null) {
				this.labels.put(column.index(), label);
			}
			if (column.target().field().isAddressPart()) {
				this.addresses.computeIfAbsent(column.target().entryLabel() + slot, (it) -> new ArrayList<>())
					.add(column);
			}
		}
		this.labelColumns = Set.copyOf(this.labels.values());
	}

	/** Names the entry that a column of values belongs to, such as the second phone. */
	private String slot(Column column) {
		ColumnField field = column.target().field();
		String number = Headers.number(column.header());
		if (field.isAddressPart()) {
			// "Street 2" is a second line, "Address 2 - Street" a second address.
			boolean line = (field == ColumnField.STREET || field == ColumnField.ADDRESS)
					&& ENDS_IN_NUMBER.matcher(column.header()).matches();
			return ColumnField.ADDRESS + (line ? "1" : number);
		}
		if (LABELLED.contains(field)) {
			return field + number;
		}
		return (field == ColumnField.KEEP && key(column).endsWith("value")) ? stem(column, "value") : "";
	}

	/** The slot that a column of labels is for. */
	private String labelledSlot(Column column) {
		String field = column.target().field().name();
		if (field.endsWith("_LABEL")) {
			return field.replace("_LABEL", "") + Headers.number(column.header());
		}
		if (column.target().field() != ColumnField.KEEP) {
			return "";
		}
		return key(column).endsWith("label") ? stem(column, "label")
				: key(column).endsWith("type") ? stem(column, "type") : "";
	}

	private String stem(Column column, String ending) {
		return key(column).substring(0, key(column).length() - ending.length()) + Headers.number(column.header());
	}

	List<Column> columns() {
		return this.columns;
	}

	/** The number of columns up to the last one that has a header or a meaning. */
	int namedColumns() {
		return this.namedColumns;
	}

	String key(Column column) {
		return this.keys.get(column.index());
	}

	/** The columns of each address. */
	Iterable<List<Column>> addresses() {
		return this.addresses.values();
	}

	/** Whether this is an export of ours, whose cells are to be taken literally. */
	boolean isOurs() {
		return this.ours;
	}

	boolean holdsLabels(Column column) {
		return this.labelColumns.contains(column.index());
	}

	/** Outlook fills in some columns for every contact, such as the priority "Normal". */
	boolean isDefault(Column column, String cell) {
		return cell.length() < 20 && HeaderWords.is("has-unset", key(column))
				&& HeaderWords.is("unset", HeaderWords.key(cell));
	}

	/** Whether the column is kept only because nothing is known about it. */
	boolean isUnknown(Column column) {
		return column.target().field() == ColumnField.KEEP && !holdsLabels(column)
				&& !this.labels.containsKey(column.index());
	}

	/** The values of a cell: one for each of Google's separators. */
	List<String> values(String cell) {
		return this.ours ? List.of(cell) : CellValues.values(cell);
	}

	/** The label for one of the values in a column's cell. */
	String label(Column column, Row row, int position) {
		Integer index = this.labels.get(column.index());
		if (index == null || !column.target().entryLabel().isEmpty()) {
			return column.target().entryLabel();
		}
		List<String> written = values(row.cell(index));
		String label = written.get(Math.min(position, written.size() - 1));
		return this.ours ? label : CellValues.label(label);
	}

}
