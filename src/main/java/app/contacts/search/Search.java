package app.contacts.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import app.contacts.support.Problem;

/** A typed query. A contact matches when it matches every clause. */
public record Search(List<Clause> clauses) {

	public static final int MAX_LENGTH = 200;

	public static final Search NONE = new Search(List.of());

	/** No word holds a hyphen. */
	private static final Clause NOTHING = new Clause(List.of("-"), "");

	private static final Pattern NUMBER_OR_WORD = Pattern
		.compile("[+(]*\\p{Nd}[\\p{Nd}\\p{Pd}\\p{Zs}()./]*(?!\\S)|\\S+");

	public static Search parse(String typed) {
		if (typed.length() > MAX_LENGTH) {
			throw Problem.invalid("q", "A search has at most " + MAX_LENGTH + " characters.");
		}
		List<Clause> clauses = NUMBER_OR_WORD.matcher(typed)
			.results()
			.map((part) -> part.group().strip())
			.flatMap(Search::clauses)
			.distinct()
			.sorted(Comparator.comparingInt(Clause::length).reversed())
			.toList();
		return new Search((clauses.isEmpty() && !typed.isBlank()) ? List.of(NOTHING) : clauses);
	}

	/** Of the Latin alphabet: in other scripts, one character can be a whole name. */
	public boolean isOneLetter() {
		return this.clauses.size() == 1 && String.join("", this.clauses.get(0).words()).matches("[a-z]");
	}

	private static Stream<Clause> clauses(String part) {
		List<String> words = Words.of(part);
		Optional<String> digits = PhoneDigits.needle(part);
		if (digits.isPresent()) {
			return Stream.of(new Clause(words, digits.get()));
		}
		List<List<String>> others = Words.spellings(part)
			.map(Words::of)
			.distinct()
			.skip(1)
			.filter((other) -> !other.isEmpty())
			.toList();
		return (others.isEmpty() || words.isEmpty()) ? words.stream().map((word) -> new Clause(List.of(word), ""))
				: Stream.of(new Clause(words, "", others));
	}

	/**
	 * Matches when each of {@code words}, or each of one of their other spellings, starts
	 * a word; or when {@code digits} is not empty and occurs in a phone number. None can
	 * hold a wildcard of LIKE.
	 */
	public record Clause(List<String> words, String digits, List<List<String>> otherSpellings) {

		public Clause(List<String> words, String digits) {
			this(words, digits, List.of());
		}

		public List<List<String>> spellings() {
			return Stream.concat(Stream.of(this.words), this.otherSpellings.stream()).toList();
		}

		/** A matching contact has a term that starts with one of these. */
		public List<String> termPrefixes() {
			Stream<String> longest = spellings().stream()
				.map((some) -> Collections.max(some, Comparator.comparingInt(String::length)));
			return Stream.concat(longest, this.digits.isEmpty() ? Stream.empty() : PhoneDigits.prefixes(this.digits))
				.distinct()
				.toList();
		}

		private int length() {
			return Math.max(this.digits.length(), this.words.get(0).length());
		}

	}

}
