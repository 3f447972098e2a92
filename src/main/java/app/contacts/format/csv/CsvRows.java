package app.contacts.format.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.ContactFile;
import app.contacts.format.table.Row;
import app.contacts.format.table.Rows;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.RawLines;

/**
 * The rows of a CSV file. Commons CSV splits each row, but where a row ends is decided
 * here: the library would take the rest of the file into a quote that is never closed.
 */
final class CsvRows implements Rows {

	static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

	/** A spreadsheet has at most 16,384. */
	private static final int MOST_CELLS = 20_000;

	private final RawLines lines;

	private final Decoding decoding;

	private final char delimiter;

	private final int width;

	/** Lines that an unclosed quote had swallowed, to be read again. */
	private final Deque<Iterator<String>> replay = new ArrayDeque<>();

	private final Map<Character, CSVFormat> formats = new HashMap<>();

	private int number;

	/** The width is the expected number of columns, or 0 if that is not yet known. */
	CsvRows(RawLines lines, Decoding decoding, char delimiter, int width) {
		this.lines = lines;
		this.decoding = decoding;
		this.delimiter = delimiter;
		this.width = width;
	}

	@Override
	public @Nullable Row next() throws IOException {
		for (String line = nextLine(); line != null; line = nextLine()) {
			Row row = row(line);
			if (!row.fault().isEmpty() || row.filled() > 0) {
				return row;
			}
		}
		return null;
	}

	private Row row(String first) throws IOException {
		int start = this.number;
		char separator = delimiterOf(first);
		QuoteTracker quotes = new QuoteTracker(separator);
		quotes.scan(first);
		boolean strayInFirst = quotes.hasStray();
		StringBuilder text = new StringBuilder(first);
		int likeRows = 0;
		while (quotes.isOpen() && text.length() <= ContactFile.MAX_CARD_BYTES && quotes.hasStray() == strayInFirst) {
			String line = nextLine();
			if (line == null) {
				break;
			}
			quotes.scan(line);
			text.append('\n').append(line);
			likeRows += line.isBlank() ? 0 : (count(line, separator) >= this.width / 2) ? 1 : -1;
		}
		boolean tooLarge = text.length() > ContactFile.MAX_CARD_BYTES;
		boolean broken = quotes.isOpen() || quotes.hasStray() != strayInFirst;
		if (broken && first.length() <= ContactFile.MAX_CARD_BYTES
				&& (likeRows > 0 || (quotes.isOpen() && !tooLarge))) {
			this.replay.push(text.substring(first.length()).lines().skip(1).iterator());
			this.number = start;
			return new Row(start, List.of(),
					"A quote in this row is never closed, so the row was skipped. " + "Close or remove the quote.");
		}
		if (tooLarge || quotes.delimiters() + 1 > MOST_CELLS) {
			skipRestOf(quotes, first);
			if (quotes.isOpen() && this.number > start) {
				return new Row(start, List.of(),
						"A quote in this row stays open for more than 10 MB, so all up to line " + this.number
								+ " was skipped. Close or remove the quote.");
			}
			return new Row(start, List.of(),
					tooLarge ? Row.TOO_LARGE : "This row has more than 20,000 cells and was skipped.");
		}
		return new Row(start, cells(this.decoding.decode(text.toString()), separator), quotes.hasStray()
				? "A quote inside a quoted cell is not doubled, so the cell may be cut short. Check the contact." : "");
	}

	/** A line that was cut has lost its closing quote, and is taken to end the row. */
	private void skipRestOf(QuoteTracker quotes, String first) throws IOException {
		String line = first;
		while (line != null && quotes.isOpen() && line.length() <= ContactFile.MAX_CARD_BYTES) {
			line = nextLine();
			quotes.scan(Objects.requireNonNullElse(line, ""));
		}
	}

	/** Rows that were pasted in from another file keep that file's delimiter. */
	private char delimiterOf(String line) {
		if (this.width > 2 && line.indexOf(this.delimiter) < 0) {
			for (char other : DELIMITERS) {
				if (count(line, other) >= this.width - 1) {
					return other;
				}
			}
		}
		return this.delimiter;
	}

	private static long count(String line, char delimiter) {
		return line.chars().filter((c) -> c == delimiter).count();
	}

	private List<String> cells(String row, char separator) throws IOException {
		List<String> cells = new ArrayList<>();
		if (row.indexOf('"') < 0) {
			int start = 0;
			for (int end = row.indexOf(separator); end >= 0; end = row.indexOf(separator, start)) {
				cells.add(row.substring(start, end));
				start = end + 1;
			}
			cells.add(row.substring(start));
		}
		else {
			try (CSVParser parser = CSVParser.parse(row, this.formats.computeIfAbsent(separator, CsvRows::format))) {
				parser.forEach((record) -> record.forEach(cells::add));
			}
		}
		cells.replaceAll((cell) -> cell.isEmpty() ? cell : FormulaGuard.unguard(Text.tidy(cell)));
		return cells;
	}

	private static CSVFormat format(char delimiter) {
		return CSVFormat.DEFAULT.builder()
			.setDelimiter(delimiter)
			.setIgnoreSurroundingSpaces(true)
			.setTrailingData(true)
			.setLenientEof(true)
			.get();
	}

	private @Nullable String nextLine() throws IOException {
		while (!this.replay.isEmpty() && !this.replay.getFirst().hasNext()) {
			this.replay.pop();
		}
		if (!this.replay.isEmpty()) {
			this.number++;
			return this.replay.getFirst().next();
		}
		String line = this.lines.next();
		this.number = this.lines.number();
		return line;
	}

	@Override
	public double progress() {
		return this.lines.progress();
	}

	@Override
	public void close() throws IOException {
		this.lines.close();
	}

}
