package app.contacts.format.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from running or rewriting a cell, with an apostrophe before it. */
public final class FormulaGuard {

	private static final String FORMULA = "['\" ]*+[-=+@＝＋－＠]";

	/** A spreadsheet drops leading zeros, and rounds long numbers. */
	private static final String FRAGILE_NUMBER = "'*+(?:0\\d++|\\d{12,}+)\\z";

	/** Where the list separator is a semicolon, Excel also starts a cell at these. */
	private static final String CELL_START = "(?:^|(?<=[;\t\n]))";

	private static final Pattern UNGUARDED = Pattern
		.compile(CELL_START + "(?=" + FORMULA + ")|^(?=" + FRAGILE_NUMBER + ")");

	private static final Pattern GUARD = Pattern
		.compile(CELL_START + "'(?=" + FORMULA + ")|^'(?=" + FRAGILE_NUMBER + ")");

	/** How other programs protect a number. */
	private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([-+\\d ()./]*)\"");

	private FormulaGuard() {
	}

	public static String guard(String text) {
		return text.isEmpty() ? text : UNGUARDED.matcher(text).replaceAll("'");
	}

	public static String unguard(String cell) {
		if (cell.startsWith("=\"")) {
			Matcher formula = TEXT_FORMULA.matcher(cell);
			return formula.matches() ? formula.group(1) : cell;
		}
		return (cell.indexOf('\'') < 0) ? cell : GUARD.matcher(cell).replaceAll("");
	}

}
