package app.contacts.transfer;

import java.util.List;

/**
 * What an import did.
 *
 * @param skipped cards that were there already, and those that a problem explains
 * @param problems in the order of their lines
 * @param unrecognisedColumns the headers of those whose values became other details
 */
public record ImportReport(int created, int updated, int skipped, List<LineProblem> problems,
		List<String> unrecognisedColumns) {

	public ImportReport(int created, int updated, int skipped, List<LineProblem> problems) {
		this(created, updated, skipped, problems, List.of());
	}

	/** Lines count from 1. */
	public record LineProblem(int line, String message) {
	}

}
