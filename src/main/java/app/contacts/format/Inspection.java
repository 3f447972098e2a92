package app.contacts.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

import app.contacts.card.Card;

/**
 * How a file will be read, for a user to confirm or correct.
 *
 * @param table present for CSV
 * @param preview the first few cards; of a large one, only its short lines
 * @param questions those that the options have not answered
 */
public record Inspection(FileFormat format, Charset charset, Optional<Table> table, List<Card> preview,
		List<Question> questions) {

	/** The layout of a CSV file. */
	public record Table(char delimiter, boolean hasHeader, List<Column> columns) {
	}

	/**
	 * One column of a CSV file.
	 *
	 * @param index from 0
	 * @param header empty if there is none
	 * @param samples the first few values that are not empty
	 */
	public record Column(int index, String header, List<String> samples, Target target) {

		/** The header, or "Column 3". */
		public String name() {
			return this.header.isEmpty() ? "Column " + (this.index + 1) : this.header;
		}

	}

}
