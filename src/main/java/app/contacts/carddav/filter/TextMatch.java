package app.contacts.carddav.filter;

import java.util.List;

import app.contacts.carddav.xml.XmlElement;
import app.contacts.search.MatchText;
import app.contacts.support.Problem;

/** A {@code text-match}; {@code folded} is its text as the collation compares it. */
record TextMatch(String text, String folded, Collation collation, String type, boolean negated) {

	private static final int MAX_LENGTH = 1_000;

	static TextMatch of(XmlElement element) {
		if (element.text().length() > MAX_LENGTH) {
			throw Problem.invalid("A text-match has at most " + MAX_LENGTH + " characters.");
		}
		Collation collation = Collation.named(element.attributes().getOrDefault("collation", "default"));
		return new TextMatch(element.text(), collation.fold(element.text()), collation,
				element.choice("match-type", "contains", "equals", "starts-with", "ends-with"),
				element.choice("negate-condition", "no", "yes").equals("yes"));
	}

	/** Whether one of the values matches; if negated, whether none does. */
	boolean matches(List<String> values) {
		return this.negated != values.stream().map(this.collation::fold).anyMatch((value) -> switch (this.type) {
			case "equals" -> value.equals(this.folded);
			case "starts-with" -> value.startsWith(this.folded);
			case "ends-with" -> value.endsWith(this.folded);
			default -> value.contains(this.folded);
		});
	}

	List<String> clues() {
		return this.negated ? List.of() : List.of(MatchText.fold(this.text));
	}

}
