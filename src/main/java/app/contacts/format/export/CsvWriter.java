package app.contacts.format.export;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

import app.contacts.card.Card;
import app.contacts.format.CardWriter;
import app.contacts.format.csv.FormulaGuard;

/** Writes CSV in UTF-8, so that no cell runs as a formula. */
public final class CsvWriter implements CardWriter {

	/** A phone number or a date, which can at worst be taken for a sum. */
	private static final Pattern HARMLESS = Pattern
		.compile("(?:[-+\\d ()./*#,]|:::|(?<=[\\d ])(?:x|ext)(?=[\\d .]))*+");

	private final CSVPrinter printer;

	private final Columns columns;

	private final UnaryOperator<String> guard;

	/** Without a byte order mark, Excel and Outlook do not read UTF-8. */
	private CsvWriter(Writer out, boolean mark, Columns columns, UnaryOperator<String> guard) throws IOException {
		out.write(mark ? "\uFEFF" : "");
		this.printer = new CSVPrinter(out, CSVFormat.RFC4180);
		this.columns = columns;
		this.guard = guard;
		this.printer.printRecord(columns.headers());
	}

	public static CardWriter forSpreadsheets(Writer out) throws IOException {
		return new CsvWriter(out, true, new OwnColumns(), FormulaGuard::guard);
	}

	public static CardWriter forGoogle(Writer out) throws IOException {
		return new CsvWriter(out, false, new GoogleColumns(), CsvWriter::guardText);
	}

	public static CardWriter forOutlook(Writer out) throws IOException {
		return new CsvWriter(out, true, new OutlookColumns(), CsvWriter::guardText);
	}

	/** An address book would take an apostrophe for part of the phone number. */
	private static String guardText(String cell) {
		return HARMLESS.matcher(cell).matches() ? cell : FormulaGuard.guard(cell);
	}

	@Override
	public void write(Card card) throws IOException {
		this.printer.printRecord(this.columns.cells(card).stream().map(this.guard).toList());
	}

	@Override
	public void close() throws IOException {
		this.printer.flush();
	}

}
