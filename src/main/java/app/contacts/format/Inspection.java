package app.contacts.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import app.contacts.card.Card;

/**
 * How a file will be read, for a user to confirm or correct.
 *
 * @param table present for CSV and workbooks; of several tables, the first
 * @param preview the first few cards; of a large one, only its short lines
 * @param questions those that the options have not answered
 * @param remarks what was assumed or not understood, for the file as a whole
 * @param unrecognised the names of columns whose values are only kept as other details
 * @param sheets those to choose from, if a workbook has several with contacts
 */
public record Inspection(FileFormat format, Charset charset, Optional<Table> table, List<Card> preview,
		List<Question> questions, List<Problem> remarks, List<String> unrecognised, List<Question.Choice> sheets) {

	/** As many names as are told. */
	public static final int MOST_UNRECOGNISED = 2_000;

	public Inspection(FileFormat format, Charset charset, Optional<Table> table, List<Card> preview,
			List<Question> questions, List<Problem> remarks, List<String> unrecognised) {
		this(format, charset, table, preview, questions, remarks, unrecognised, List.of());
	}

	public Inspection(FileFormat format, Charset charset, Optional<Table> table, List<Card> preview,
			List<Question> questions) {
		this(format, charset, table, preview, questions, List.of(), List.of());
	}

	/** What an import reports. Each date in doubt is reported on its own line instead. */
	public List<Problem> doubts() {
		return Stream
			.concat(this.questions.stream()
				.filter((it) -> it.kind() != Question.Kind.DATE_ORDER)
				.map((it) -> new Problem(it.line(), it.message())), this.remarks.stream())
			.toList();
	}

	/** The layout of a CSV file, or of a sheet, which has a tab for its delimiter. */
	public record Table(char delimiter, boolean hasHeader, List<Column> columns) {

		public boolean identifiesContacts() {
			return this.columns.stream().anyMatch((column) -> column.target().field().identifies());
		}

		public List<String> headers() {
			return this.columns.stream().map(Column::header).toList();
		}

	}

	/**
	 * One column of a table.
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
