package app.contacts.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.util.StringUtils;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.support.Texts;

/**
 * What a contact is found by, as stored in its row. Each part is a list with a space
 * before every item, so that "starts a word" is one LIKE.
 *
 * @param matchKeys equal for contacts that share an email address, a phone number or a
 * name
 */
public record SearchKeys(String words, String phoneDigits, String matchKeys) {

	/** Match keys are terms that start with this, which no word or number does. */
	public static final String MATCH_MARK = "=";

	private static final int MAX_ITEMS = 3_000;

	private static final int PHONE_MATCH_DIGITS = 9;

	public static SearchKeys of(Card card) {
		return of(card.displayName(), card);
	}

	/** For a card that has nothing but these fields. */
	public static SearchKeys of(String displayName, CardFields fields) {
		return of(displayName, Card.of(fields));
	}

	private static SearchKeys of(String displayName, Card card) {
		List<Searched> values = Searched.all(card);
		return new SearchKeys(
				join(Stream.concat(Words.indexed(Texts.line(displayName, 255)),
						values.stream().flatMap(Searched::words))),
				join(values.stream().flatMap(Searched::phoneDigits)), join(matchKeys(displayName, card.fields())));
	}

	private static Stream<String> matchKeys(String displayName, CardFields fields) {
		List<String> keys = new ArrayList<>();
		keys.add("n" + Words.of(Texts.line(displayName, 255)).stream().sorted().collect(Collectors.joining("-")));
		fields.emails().forEach((email) -> keys.add("e" + email.value().strip().toLowerCase(Locale.ROOT)));
		fields.phones()
			.stream()
			.map((phone) -> StringUtils.trimLeadingCharacter(PhoneDigits.of(phone.value()), '0'))
			.filter((digits) -> digits.length() >= 6)
			.forEach((digits) -> keys.add("p" + digits.substring(Math.max(0, digits.length() - PHONE_MATCH_DIGITS))));
		return keys.stream()
			.filter((key) -> key.length() > 1)
			.map((key) -> MATCH_MARK + Texts.line(key, 99).replace(' ', '_'));
	}

	/** What a match key says two contacts share. */
	public static String describe(String matchKey) {
		return switch (matchKey.charAt(MATCH_MARK.length())) {
			case 'e' -> "email";
			case 'p' -> "phone";
			default -> "name";
		};
	}

	/** The contact's rows in the term index. */
	public Set<String> terms() {
		Set<String> terms = new HashSet<>(split(this.words));
		terms.addAll(split(this.matchKeys));
		split(this.phoneDigits).stream().flatMap(PhoneDigits::terms).forEach(terms::add);
		return terms;
	}

	private static String join(Stream<String> items) {
		return items.filter((item) -> !item.isEmpty())
			.distinct()
			.limit(MAX_ITEMS)
			.map((item) -> " " + item)
			.collect(Collectors.joining());
	}

	/** The items of one of the three parts. */
	public static List<String> split(String joined) {
		return joined.isEmpty() ? List.of() : List.of(joined.substring(1).split(" ", -1));
	}

}
