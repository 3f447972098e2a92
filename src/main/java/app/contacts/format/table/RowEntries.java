package app.contacts.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.format.Inspection.Column;
import app.contacts.format.Problem;

/** Adds the emails, phones and web pages of a row to its card. */
final class RowEntries {

	private final ColumnPlan plan;

	private final Row row;

	private final Draft draft;

	private final Consumer<String> problems;

	private final Set<String> mailboxes = new HashSet<>();

	private String name = "";

	RowEntries(ColumnPlan plan, Row row, Draft draft, Consumer<String> problems) {
		this.plan = plan;
		this.row = row;
		this.draft = draft;
		this.problems = problems;
	}

	/** The first name that stood before an email address, or an empty string. */
	String name() {
		return this.name;
	}

	void add(Column column, String cell) {
		ColumnField field = column.target().field();
		List<String> values = this.plan.values(cell);
		for (int position = 0; position < values.size(); position++) {
			String label = this.plan.label(column, this.row, position);
			// Text copied from a web page brings no-break spaces.
			String written = this.plan.isOurs() ? values.get(position)
					: values.get(position).replace('\u00A0', ' ').strip();
			for (String value : (this.plan.isOurs() || field == ColumnField.URL) ? List.of(written) : CellValues
				.list(written, (field == ColumnField.EMAIL) ? CellValues::isEmail : CellValues::isPhone)) {
				if (!value.isEmpty()) {
					this.draft.add(entry(field, Text.oneLine(value)), label);
				}
			}
		}
	}

	/**
	 * For a colleague, Outlook has the address only in the display name. Tells whether
	 * the cell held one.
	 */
	boolean addDisplayed(String cell) {
		if (!CellValues.isEmail(cell)) {
			return false;
		}
		if (!this.mailboxes.contains(CellValues.mailbox(cell).toLowerCase(Locale.ROOT))) {
			this.draft.add(email(cell));
		}
		this.name = this.name.isEmpty() ? CellValues.mailboxName(cell) : this.name;
		return true;
	}

	private Property entry(ColumnField field, String value) {
		if (field == ColumnField.URL) {
			return new Property("", "URL", List.of(), Text.escapeUri(value));
		}
		if (field == ColumnField.PHONE) {
			if (CellValues.isRounded(value)) {
				this.problems.accept("A spreadsheet has rounded the phone number " + Problem.quote(value)
						+ ". Format the column as text, enter the number again and save.");
			}
			return Property.ofText("TEL", value);
		}
		return this.plan.isOurs() ? Property.ofText("EMAIL", value) : email(value);
	}

	private Property email(String value) {
		if (value.regionMatches(true, 0, "/o=", 0, 3)) {
			return Property.custom("Exchange address", value);
		}
		if (value.indexOf('@') < 0) {
			this.problems.accept(Problem.quote(value) + " is not an email address. It was kept; check the contact.");
		}
		String mailbox = CellValues.mailbox(value);
		this.mailboxes.add(mailbox.toLowerCase(Locale.ROOT));
		this.name = this.name.isEmpty() ? CellValues.mailboxName(value) : this.name;
		return Property.ofText("EMAIL", mailbox);
	}

}
