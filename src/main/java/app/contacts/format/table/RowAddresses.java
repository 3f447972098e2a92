package app.contacts.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.format.Inspection.Column;

/** Puts the address columns of a row together. */
final class RowAddresses {

	/** In the order of a vCard's ADR. */
	private static final List<ColumnField> PARTS = List.of(ColumnField.PO_BOX, ColumnField.EXTENDED, ColumnField.STREET,
			ColumnField.CITY, ColumnField.REGION, ColumnField.POSTAL_CODE, ColumnField.COUNTRY);

	private RowAddresses() {
	}

	static void addTo(Draft draft, ColumnPlan plan, Row row) {
		for (List<Column> columns : plan.addresses()) {
			List<Map<ColumnField, String>> addresses = new ArrayList<>();
			for (Column column : columns) {
				String cell = row.cell(column.index());
				List<String> values = cell.isEmpty() ? List.of() : plan.values(cell);
				for (int position = 0; position < values.size(); position++) {
					if (position == addresses.size()) {
						addresses.add(new EnumMap<>(ColumnField.class));
					}
					addresses.get(position)
						.merge(column.target().field(), values.get(position),
								(column.target().field() == ColumnField.HOUSE_NUMBER) ? RowAddresses::withAddition
										: (a, b) -> Text.join("\n", a, b));
				}
			}
			for (int position = 0; position < addresses.size(); position++) {
				boolean streetColumn = columns.stream()
					.anyMatch((column) -> column.target().field() == ColumnField.STREET);
				addHouseNumber(addresses.get(position), columns,
						streetColumn ? ColumnField.STREET : ColumnField.ADDRESS);
				add(draft, addresses.get(position), streetColumn, plan.label(columns.get(0), row, position));
			}
		}
	}

	/** 12 and A make 12A; 12 and 3 make 12-3. */
	private static String withAddition(String number, String addition) {
		return Text.join((addition.length() == 1 && Character.isLetter(addition.charAt(0))) ? ""
				: addition.matches("\\d.*") ? "-" : " ", number, addition);
	}

	/** Before or after the street's first line, as their columns stand. */
	private static void addHouseNumber(Map<ColumnField, String> address, List<Column> columns, ColumnField street) {
		String number = address.getOrDefault(ColumnField.HOUSE_NUMBER, "");
		if (!number.isEmpty()) {
			List<ColumnField> order = columns.stream().map((column) -> column.target().field()).toList();
			String[] lines = address.getOrDefault(street, "").split("\n", 2);
			lines[0] = (order.indexOf(ColumnField.HOUSE_NUMBER) < order.indexOf(street))
					? Text.join(" ", number, lines[0]) : Text.join(" ", lines[0], number);
			address.put(street, String.join("\n", lines));
		}
	}

	/**
	 * "Address" is the street, unless that has a column of its own. Then it repeats the
	 * parts, and is needed only if it says more than they do.
	 */
	private static void add(Draft draft, Map<ColumnField, String> address, boolean streetColumn, String label) {
		String whole = address.getOrDefault(ColumnField.ADDRESS, "");
		String parts = PARTS.stream().map((part) -> address.getOrDefault(part, "")).collect(Collectors.joining());
		if (!streetColumn || parts.isEmpty()) {
			address.put(ColumnField.STREET, whole);
		}
		else if (!Arrays.stream(whole.split("[\\s,]+", 200)).allMatch(parts::contains)) {
			draft.add(Property.ofText("LABEL", whole), label);
		}
		if (!whole.isEmpty() || !parts.isEmpty()) {
			draft.add(new Property("", "ADR", List.of(),
					PARTS.stream()
						.map((part) -> Text.escape(address.getOrDefault(part, "")))
						.collect(Collectors.joining(";"))),
					label);
		}
	}

}
