package app.contacts.transfer;

import java.util.List;

/**
 * What an import did.
 *
 * @param skipped cards that were there already, and those that a problem explains
 * @param problems in the order of their lines
 */
public record ImportReport(int created, int updated, int skipped, List<LineProblem> problems) {

	/** Lines count from 1. */
	public record LineProblem(int line, String message) {
	}

}
