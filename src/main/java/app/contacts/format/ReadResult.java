package app.contacts.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import app.contacts.card.Card;

/**
 * What one card or row of a file gave.
 *
 * @param line where it starts
 * @param card empty if it was skipped, and then a problem says why
 */
public record ReadResult(int line, Optional<Card> card, List<Problem> problems) {

	public ReadResult {
		problems = List.copyOf(problems);
	}

	public static ReadResult skipped(int line, String why) {
		return new ReadResult(line, Optional.empty(), List.of(new Problem(line, why)));
	}

	/** Adds the problems that a card can have in any format. */
	public static ReadResult of(int line, Card card, List<Problem> problems) {
		List<Problem> all = new ArrayList<>(problems);
		if (card.text().indexOf('\uFFFD') >= 0) {
			all.add(new Problem(line, "Some characters could not be read and show as \uFFFD. "
					+ "Correct them, or export the file again as UTF-8."));
		}
		if (card.displayName().isEmpty()) {
			all.add(new Problem(line, "This contact has no name, organization, email or phone. Give it a name."));
		}
		return new ReadResult(line, Optional.of(card), all);
	}

	public ReadResult with(List<Problem> earlier) {
		return new ReadResult(this.line, this.card, Stream.concat(earlier.stream(), this.problems.stream()).toList());
	}

}
