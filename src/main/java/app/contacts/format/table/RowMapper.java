package app.contacts.format.table;

import java.net.URL;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.DateOrder;
import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.format.Inspection.Column;
import app.contacts.format.Problem;
import app.contacts.format.ReadResult;
import app.contacts.format.text.FileDates;

/** Makes a card of one row. A value that fits no field is kept under its header. */
final class RowMapper {

	private final ColumnPlan plan;

	private final Row row;

	private final FileDates dates;

	private final Draft draft = new Draft();

	private final RowEntries entries;

	private final Map<ColumnField, String> single = new EnumMap<>(ColumnField.class);

	private final Set<String> tags = new LinkedHashSet<>();

	private final List<Problem> problems = new ArrayList<>();

	RowMapper(ColumnPlan plan, Row row, FileDates dates) {
		this.plan = plan;
		this.row = row;
		this.dates = dates;
		this.entries = new RowEntries(plan, row, this.draft, this::report);
	}

	ReadResult read() {
		if (!this.row.fault().isEmpty()) {
			report(this.row.fault());
		}
		for (Column column : this.plan.columns()) {
			String cell = this.row.cell(column.index());
			if (!cell.isEmpty() && !this.plan.holdsLabels(column)) {
				take(column, cell);
			}
		}
		takeDisplayedEmails();
		keepSurplus();
		RowAddresses.addTo(this.draft, this.plan, this.row);
		RestColumn rest = new RestColumn(get(ColumnField.REST));
		addSingleValues(rest);
		Card card = rest.restore(this.draft.toCard());
		if (card.displayName().isEmpty() && card.properties().size() == 2) {
			return ReadResult.skipped(this.row.line(), "This row holds no contact details and was skipped.");
		}
		return ReadResult.of(this.row.line(), card, this.problems);
	}

	private void take(Column column, String cell) {
		ColumnField field = column.target().field();
		switch (field) {
			case EMAIL, PHONE, URL -> this.entries.add(column, cell);
			case EVENT, RELATION -> details(column, cell);
			// Spanish lists have a column for each of the two.
			case FAMILY ->
				this.single.merge(field, cell, (first, second) -> first.equals(second) ? first : first + " " + second);
			case TAGS -> this.tags.addAll(this.plan.isOurs() ? CellValues.values(cell)
					: CellValues.tags(cell, Set.of("labels", "groupmembership").contains(this.plan.key(column))));
			case KEEP, EMAIL_LABEL, PHONE_LABEL, URL_LABEL, ADDRESS_LABEL, EVENT_LABEL, RELATION_LABEL ->
				keep(column, cell);
			case PHOTO -> this.draft.add(CellValues.isLink(cell)
					? Property.ofText("PHOTO", "").withValue(Text.escapeUri(cell)).plus("VALUE", "uri")
					: Property.custom(column.name(), cell));
			default -> {
				if (field != ColumnField.IGNORE && field != ColumnField.EMAIL_DISPLAY && !field.isAddressPart()
						&& this.single.putIfAbsent(field, cell) != null) {
					keep(column, cell);
				}
			}
		}
	}

	private void details(Column column, String cell) {
		List<String> values = this.plan.values(cell);
		for (int position = 0; position < values.size(); position++) {
			String label = this.plan.label(column, this.row, position);
			if (column.target().field() == ColumnField.EVENT) {
				addDate("X-ABDATE", values.get(position), label);
			}
			else {
				this.draft.add(Property.ofText("X-ABRELATEDNAMES", values.get(position)), label);
			}
		}
	}

	private void takeDisplayedEmails() {
		for (Column column : this.plan.columns()) {
			String cell = this.row.cell(column.index());
			if (column.target().field() == ColumnField.EMAIL_DISPLAY && !cell.isEmpty()
					&& !this.entries.addDisplayed(cell)) {
				keep(column, cell);
			}
		}
		if (Stream.of(ColumnField.FULL_NAME, ColumnField.GIVEN, ColumnField.FAMILY)
			.noneMatch(this.single::containsKey)) {
			this.single.put(ColumnField.FULL_NAME, this.entries.name());
		}
	}

	private void keep(Column column, String cell) {
		if (this.plan.isDefault(column, cell)) {
			return;
		}
		List<String> values = this.plan.values(cell);
		for (int position = 0; position < values.size(); position++) {
			String label = this.plan.label(column, this.row, position);
			this.draft.add(Property.custom(label.isEmpty() ? column.name() : label, values.get(position)));
		}
	}

	/** Cells beyond the header hint at a delimiter that should have been quoted. */
	private void keepSurplus() {
		boolean surplus = false;
		for (int index = 0; index < this.row.cells().size(); index++) {
			if (!this.row.cell(index).isEmpty()) {
				if (index >= this.plan.columns().size()) {
					this.draft.add(Property.custom("Column " + (index + 1), this.row.cell(index)));
				}
				surplus = index >= this.plan.namedColumns();
			}
		}
		if (surplus) {
			report("This row has more cells than there are columns, so values may have slipped. All were kept. "
					+ "Put quotes around a value that contains the delimiter.");
		}
	}

	private void addSingleValues(RestColumn rest) {
		String particle = get(ColumnField.FAMILY_PREFIX);
		if (!get(ColumnField.FAMILY).startsWith(particle + " ")) {
			this.single.put(ColumnField.FAMILY, Text.join(" ", particle, get(ColumnField.FAMILY)));
		}
		addText("FN", Text.oneLine(get(ColumnField.FULL_NAME)));
		this.draft.add(structured("N", List.of(ColumnField.FAMILY, ColumnField.GIVEN, ColumnField.MIDDLE,
				ColumnField.PREFIX, ColumnField.SUFFIX)));
		if (!get(ColumnField.DEPARTMENT).isEmpty()) {
			this.draft.add(structured("ORG", List.of(ColumnField.ORGANIZATION, ColumnField.DEPARTMENT)));
		}
		else {
			addText("ORG", get(ColumnField.ORGANIZATION));
		}
		addText("TITLE", get(ColumnField.TITLE));
		addText("NICKNAME", get(ColumnField.NICKNAME));
		addText("X-PHONETIC-FIRST-NAME", get(ColumnField.GIVEN_READING));
		addText("X-PHONETIC-MIDDLE-NAME", get(ColumnField.MIDDLE_READING));
		addText("X-PHONETIC-LAST-NAME", get(ColumnField.FAMILY_READING));
		addText("X-PHONETIC-ORG", get(ColumnField.ORGANIZATION_READING));
		addText("NOTE", get(ColumnField.NOTES));
		addText("UID", get(ColumnField.UID));
		String birthday = get(ColumnField.BIRTHDAY).isEmpty() ? birthdayFromParts() : get(ColumnField.BIRTHDAY);
		if (rest.hasBirthday(birthday)) {
			addText("BDAY", birthday);
		}
		else {
			addDate("BDAY", birthday, "");
		}
		addDate("X-ABDATE", get(ColumnField.ANNIVERSARY), "Anniversary");
		this.tags.remove("");
		if (!this.tags.isEmpty()) {
			this.draft.add(new Property("", "CATEGORIES", List.of(),
					this.tags.stream().map(Text::escape).collect(Collectors.joining(","))));
		}
	}

	private String birthdayFromParts() {
		String year = get(ColumnField.BIRTH_YEAR);
		String month = get(ColumnField.BIRTH_MONTH);
		String day = get(ColumnField.BIRTH_DAY);
		if (month.isEmpty() || day.isEmpty()) {
			Stream.of(ColumnField.BIRTH_YEAR, ColumnField.BIRTH_MONTH, ColumnField.BIRTH_DAY)
				.filter((part) -> !get(part).isEmpty())
				.forEach((part) -> this.draft.add(Property.custom(part.label(), get(part))));
			return "";
		}
		String written = Text.join(" ", day, month, year);
		return Birthdays.parse(written, DateOrder.DAY_FIRST).orElse(written);
	}

	private void addDate(String name, String text, String label) {
		if (!FileDates.isNoDate(text)) {
			this.draft.add(Birthdays.write(Property.ofText(name, ""), this.dates.read(text, this::report)), label);
		}
	}

	private Property structured(String name, List<ColumnField> parts) {
		return new Property("", name, List.of(),
				parts.stream().map((part) -> Text.escape(get(part))).collect(Collectors.joining(";")));
	}

	private void addText(String name, String text) {
		if (!text.isEmpty()) {
			this.draft.add(Property.ofText(name, text));
		}
	}

	private String get(ColumnField field) {
		return this.single.getOrDefault(field, "");
	}

	private void report(String message) {
		this.problems.add(new Problem(this.row.line(), message));
	}

}
