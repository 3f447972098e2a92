package app.contacts.format.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.springframework.util.StreamUtils;

import app.contacts.card.Card;
import app.contacts.format.CardWriter;

/** Writes a workbook whose cells are all text, so that none is rounded or runs. */
public final class WorkbookWriter implements CardWriter {

	/** Its own name for the last column tells it from our CSV saved as a workbook. */
	public static final String REST = "More vCard lines";

	private static final Columns COLUMNS = new OwnColumns();

	private static final List<String> HEADERS = COLUMNS.headers();

	/** Excel holds 32,767 characters in a cell. */
	private static final int LONGEST_CELL = 32_000;

	/** Excel would read this as the code of a character. */
	private static final Pattern LIKE_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

	/** A cell past the last column, with more text of the column that it names. */
	private static final Pattern CONTINUED = Pattern.compile("\\[(\\d\\d?) continued](.*)\\[end]", Pattern.DOTALL);

	private final OutputStream out;

	private final Workbook workbook;

	private Worksheet sheet;

	private int sheets;

	private int row;

	private int unflushed;

	public WorkbookWriter(OutputStream out) {
		this.out = out;
		this.workbook = new Workbook(StreamUtils.nonClosing(out), "Contacts", null);
		this.sheet = newSheet();
	}

	private Worksheet newSheet() {
		this.sheets++;
		Worksheet next = this.workbook.newWorksheet((this.sheets == 1) ? "Contacts" : "Contacts " + this.sheets);
		for (int column = 0; column < HEADERS.size(); column++) {
			String header = (column < HEADERS.size() - 1) ? HEADERS.get(column) : REST;
			next.inlineString(0, column, header);
			next.width(column, Math.max(header.length() + 3,
					header.matches("Name|.*(Value|Street|tion Name|Title)|Notes|Labels|UID") ? 28 : 12));
		}
		next.range(0, 0, 0, HEADERS.size() - 1).style().bold().fillColor("E8ECF1").set();
		next.freezePane(1, 1);
		this.row = 1;
		return next;
	}

	@Override
	public void write(Card card) throws IOException {
		if (this.row == Worksheet.MAX_ROWS) {
			this.sheet.finish();
			this.sheet = newSheet();
		}
		List<String> cells = COLUMNS.cells(card);
		int extra = cells.size();
		for (int column = 0; column < cells.size(); column++) {
			String text = cells.get(column);
			int end = end(text, 0);
			put(column, text.substring(0, end));
			for (int from = end; from < text.length(); from = end) {
				end = end(text, from);
				put(extra++, "[" + (column + 1) + " continued]" + text.substring(from, end) + "[end]");
			}
			this.unflushed += text.length() + 1;
		}
		this.row++;
		if (this.unflushed > 200_000) {
			this.sheet.flush();
			this.unflushed = 0;
		}
	}

	private static int end(String text, int from) {
		int end = Math.min(from + LONGEST_CELL, text.length());
		return (end < text.length() && Character.isLowSurrogate(text.charAt(end))) ? end + 1 : end;
	}

	private void put(int column, String text) {
		if (!text.isEmpty()) {
			this.sheet.inlineString(this.row, column, LIKE_ESCAPE.matcher(text).replaceAll("_x005F_"));
			// So that a number stays text when someone edits it.
			if (text.length() < 256 && !Character.isLetter(text.charAt(0))) {
				this.sheet.style(this.row, column).format("@").set();
			}
		}
	}

	/** Puts the texts of a row together that were too long for one cell. */
	public static void rejoin(List<String> cells) {
		Map<Integer, StringBuilder> texts = new HashMap<>();
		for (int at = HEADERS.size(); at < cells.size(); at++) {
			Matcher more = CONTINUED.matcher(cells.get(at));
			int column = more.matches() ? Integer.parseInt(more.group(1)) - 1 : -1;
			if (column >= 0 && column < HEADERS.size()) {
				texts.computeIfAbsent(column, (it) -> new StringBuilder(cells.get(it))).append(more.group(2));
				cells.set(at, "");
			}
		}
		texts.forEach((column, text) -> cells.set(column, text.toString()));
	}

	@Override
	public void close() throws IOException {
		this.workbook.finish();
		this.out.flush();
	}

}
