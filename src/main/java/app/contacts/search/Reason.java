package app.contacts.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import app.contacts.card.Card;
import app.contacts.support.Texts;

/** Why a search found a contact: a field, and the words around the match. */
public record Reason(String label, String before, String match, String after) {

	private static final int MAX_REASONS = 3;

	private static final int BEFORE = 40;

	private static final int AFTER = 80;

	private static final Pattern PIECE = Pattern.compile("[^\\s,;。、，]+");

	/** Whether these texts hold all that was typed, so that no card need be read. */
	public static boolean isObvious(Search search, String... shown) {
		return search.clauses()
			.stream()
			.allMatch((clause) -> Arrays.stream(shown)
				.anyMatch((text) -> matches(clause, new Searched("", text, Searched.Kind.TEXT))));
	}

	/** For those words of the search that a row of a list does not show. */
	public static List<Reason> all(Search search, Card card) {
		Map<Searched, Reason> reasons = new LinkedHashMap<>();
		for (Search.Clause clause : search.clauses()) {
			if (reasons.size() < MAX_REASONS
					&& Searched.shown(card).stream().noneMatch((value) -> matches(clause, value))) {
				Searched.all(card)
					.stream()
					.filter((value) -> matches(clause, value))
					.findFirst()
					.ifPresent((value) -> reasons.putIfAbsent(value, of(clause, value)));
			}
		}
		return List.copyOf(reasons.values());
	}

	private static boolean matches(Search.Clause clause, Searched value) {
		return (!clause.digits().isEmpty()
				&& value.phoneDigits().anyMatch((digits) -> digits.contains(clause.digits())))
				|| clause.spellings()
					.stream()
					.anyMatch((words) -> words.stream()
						.allMatch((typed) -> value.words().anyMatch((word) -> word.startsWith(typed))));
	}

	private static Reason of(Search.Clause clause, Searched value) {
		String text = Texts.line(value.text(), value.text().length());
		Optional<MatchResult> piece = PIECE.matcher(text)
			.results()
			.filter((found) -> matches(clause, new Searched("", found.group(), Searched.Kind.TEXT)))
			.findFirst();
		int start = piece.map(MatchResult::start).orElse(0);
		int end = piece.map(MatchResult::end).orElse(0);
		// A piece of a script without spaces can be a whole sentence.
		int within = text.substring(start, end).indexOf(clause.words().get(0));
		if (within > 0) {
			start += within;
			end = start + clause.words().get(0).length();
		}
		String match = Texts.line(text.substring(start, end), AFTER);
		return new Reason(Texts.line(value.label(), BEFORE), lead(text.substring(0, start)), match,
				Texts.line(text.substring(start + match.length()), AFTER));
	}

	private static String lead(String text) {
		if (text.codePointCount(0, text.length()) <= BEFORE) {
			return text;
		}
		String end = text.substring(text.offsetByCodePoints(text.length(), -BEFORE / 2));
		return "…" + end.substring(end.indexOf(' ') + 1);
	}

	@Override
	public String toString() {
		return this.label + ": " + this.before + this.match + this.after;
	}

}
