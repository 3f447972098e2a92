package app.contacts.format.table;

import java.util.Collections;
import java.util.List;

/**
 * One row of a CSV file or a sheet.
 *
 * @param cells none if the row cannot be read
 * @param fault what is wrong with it, or an empty string
 */
public record Row(int line, List<String> cells, String fault) {

	public static final String TOO_LARGE = "This row is larger than 10 MB and was skipped.";

	String cell(int index) {
		return (index < this.cells.size()) ? this.cells.get(index) : "";
	}

	public int filled() {
		return this.cells.size() - Collections.frequency(this.cells, "");
	}

}
