package app.contacts.search;

import java.text.Normalizer;
import java.util.Set;

import app.contacts.card.Card;
import app.contacts.card.Property;

/**
 * A card's names, addresses and numbers in the form that CardDAV's
 * {@code i;unicode-casemap} compares. It is stored, so that a query parses only the cards
 * that can match.
 */
public final class MatchText {

	private static final Set<String> COVERED = Set.of("FN", "N", "NICKNAME", "ORG", "EMAIL", "TEL");

	private static final int MAX_LENGTH = 2_000;

	private MatchText() {
	}

	/** Empty if it would be too long, which means that the card can match anything. */
	public static String of(Card card) {
		StringBuilder text = new StringBuilder();
		for (Property property : card.properties()) {
			if (covers(property.name())) {
				if (text.length() + property.value().length() > MAX_LENGTH) {
					return "";
				}
				text.append(fold(property.text())).append('\n');
			}
		}
		return text.toString();
	}

	public static boolean covers(String propertyName) {
		return COVERED.contains(propertyName);
	}

	/**
	 * Title case, then decomposed (RFC 5051). It works on one character at a time, so a
	 * part of a text is still a part of it when both are folded.
	 */
	public static String fold(String text) {
		StringBuilder folded = new StringBuilder(text.length());
		int at = 0;
		while (at < text.length()) {
			int character = text.codePointAt(at);
			at += Character.charCount(character);
			int title = Character.toTitleCase(character);
			if (title < 128) {
				folded.append((char) title);
			}
			else {
				folded.append(Normalizer.normalize(Character.toString(title), Normalizer.Form.NFKD));
			}
		}
		return folded.toString();
	}

}
