package app.contacts.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.ContactFile;
import app.contacts.format.Problem;
import app.contacts.format.csv.FormulaGuard;
import app.contacts.format.export.WorkbookWriter;
import app.contacts.format.table.Row;
import app.contacts.format.table.Rows;

/**
 * The rows of one sheet, as text. A formula counts by its stored value and never runs.
 */
final class SheetRows implements Rows {

	/** Column XFD. */
	private static final int MOST_COLUMNS = 16_384;

	private final Workbook workbook;

	private final Workbook.Sheet sheet;

	private final XmlPart xml;

	private int number;

	private long characters;

	private String fault = "";

	private boolean started;

	/** Whether this is our own export, whose cells are to be taken literally. */
	private boolean ours;

	SheetRows(Workbook workbook, Workbook.Sheet sheet) throws IOException {
		this.workbook = workbook;
		this.sheet = sheet;
		this.xml = new XmlPart(sheet.content());
	}

	@Override
	public @Nullable Row next() throws IOException {
		while (this.xml.nextWithin(0)) {
			if (this.xml.is("row")) {
				Row row = row();
				if (row.filled() > 0 || !row.fault().isEmpty()) {
					this.ours = this.ours || (!this.started && row.cells().contains(WorkbookWriter.REST));
					this.started = true;
					return row;
				}
			}
		}
		return null;
	}

	private Row row() throws IOException {
		this.number = Math.max(XmlPart.number(this.xml.attribute("r")),
				Math.min(this.number, Integer.MAX_VALUE - 1) + 1);
		this.fault = "";
		List<String> cells = new ArrayList<>();
		long size = 0;
		int column = -1;
		int depth = this.xml.depth();
		while (this.xml.nextWithin(depth)) {
			if (this.xml.is("c") && size <= ContactFile.MAX_CARD_BYTES) {
				column = Math.max(column(this.xml.attribute("r")), column + 1);
				if (column >= MOST_COLUMNS) {
					throw XmlPart.damaged();
				}
				String value = value();
				size += value.length();
				if (!value.isEmpty()) {
					cells.addAll(Collections.nCopies(column - cells.size(), ""));
					cells.add(value);
				}
			}
		}
		this.characters += size + cells.size();
		this.workbook.reached(this.sheet, this.characters);
		if (size > ContactFile.MAX_CARD_BYTES) {
			return new Row(this.number, List.of(), Row.TOO_LARGE);
		}
		if (this.ours) {
			WorkbookWriter.rejoin(cells);
		}
		// Other sheets may have been a CSV file, with its apostrophes.
		cells.replaceAll((cell) -> this.ours ? Text.tidy(cell) : FormulaGuard.unguard(Text.tidy(cell)));
		return new Row(this.number, cells, this.fault);
	}

	/** The index that the letters of "AB12" stand for, or -1. */
	private static int column(String reference) {
		int column = 0;
		for (int at = 0; at < Math.min(reference.length(), 4) && reference.charAt(at) >= 'A'
				&& reference.charAt(at) <= 'Z'; at++) {
			column = column * 26 + reference.charAt(at) - 'A' + 1;
		}
		return column - 1;
	}

	private String value() throws IOException {
		String type = this.xml.attribute("t");
		int style = XmlPart.number(this.xml.attribute("s"));
		int depth = this.xml.depth();
		boolean formula = false;
		String stored = "";
		while (this.xml.nextWithin(depth)) {
			formula = formula || this.xml.is("f");
			stored = (this.xml.is("v") || this.xml.is("is")) ? this.xml.text() : stored;
		}
		if (type.equals("e") || (formula && stored.isEmpty() && !type.equals("str"))) {
			this.fault = "A formula in this row has "
					+ (stored.isEmpty() ? "no stored value" : "the error " + Problem.quote(stored))
					+ ", and was left out. Open the workbook, check the cell and save it.";
			return "";
		}
		return stored.isEmpty() ? "" : switch (type) {
			case "s" -> this.workbook.text(XmlPart.number(stored));
			case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
			case "", "n" -> (stored.length() > 100) ? stored : this.workbook.number(stored, style);
			default -> stored;
		};
	}

	@Override
	public double progress() {
		return this.xml.progress();
	}

	@Override
	public void close() throws IOException {
		this.xml.close();
	}

}
