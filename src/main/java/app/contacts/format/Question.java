package app.contacts.format;

import java.util.List;

/**
 * Something that the file does not decide. It is answered through {@link ReadOptions}.
 *
 * @param line the first line that it concerns
 * @param choices the likeliest first
 */
public record Question(Kind kind, int line, String message, List<Choice> choices) {

	public enum Kind {

		/** The value of a choice is the name of a charset. */
		ENCODING,

		/** The value of a choice is the name of a {@code DateOrder}. */
		DATE_ORDER,

		/** The value of a choice is {@code true} for a header, or {@code false}. */
		HEADER,

		/** The value of a choice is the name of a sheet, or {@code *} for all. */
		SHEET

	}

	/**
	 * One answer.
	 *
	 * @param sample how a piece of the file reads with it
	 */
	public record Choice(String value, String label, String sample) {
	}

}
