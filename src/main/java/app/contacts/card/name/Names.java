package app.contacts.card.name;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Text;

/** The name to show for a card, as its parts suggest it. */
public final class Names {

	private static final Set<UnicodeScript> EAST_ASIAN = Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA,
			UnicodeScript.KATAKANA, UnicodeScript.HANGUL, UnicodeScript.BOPOMOFO);

	private Names() {
	}

	/** The name parts, else the organization, an email or a phone. */
	public static String derived(CardFields fields) {
		return Stream
			.of(whole(fields.name()), fields.organization(), firstValue(fields.emails()), firstValue(fields.phones()))
			.filter((candidate) -> !candidate.isEmpty())
			.findFirst()
			.orElse("");
	}

	/** All parts in the order of their script. */
	public static String whole(Name name) {
		if (!isEastAsian(name)) {
			return Text.join(" ", name.prefix(), name.given(), name.middle(), name.family(), name.suffix());
		}
		// Chinese and Korean names are one word. Most Japanese family names are longer
		// than one character.
		boolean oneWord = name.family().codePoints().count() == 1 && name.given().codePoints().noneMatch(Names::isKana);
		return Text.join(" ", name.prefix(), Text.join(oneWord ? "" : " ", name.family(), name.middle(), name.given()),
				name.suffix());
	}

	/**
	 * The parts of a name that came without any: the family name is its last word, or in
	 * East Asia its first.
	 */
	public static Name split(String name) {
		if (isEastAsian(name)) {
			String[] words = name.split("[ \u3000]+", 2);
			return (words.length == 2) ? new Name("", words[1], "", words[0], "") : new Name("", name, "", "", "");
		}
		int space = name.lastIndexOf(' ');
		return (space < 0) ? new Name("", name, "", "", "")
				: new Name("", name.substring(0, space).strip(), "", name.substring(space + 1), "");
	}

	/**
	 * The shown name after an edit. It keeps its order, and whatever it has beside the
	 * parts.
	 */
	public static String following(CardFields before, CardFields after) {
		String shown = before.formattedName();
		int spelling = spellings(before.name()).indexOf(shown);
		if (spelling >= 0 && !shown.isEmpty()) {
			return before.name().equals(after.name()) ? shown : respelled(spelling, before.name(), after.name());
		}
		if (shown.equals(derived(before))) {
			return (before.name().equals(after.name()) && !before.name().equals(Name.EMPTY)) ? shown : derived(after);
		}
		return Renaming.inShownName(before, after);
	}

	private static String respelled(int spelling, Name before, Name after) {
		String name = spellings(after).get(spelling);
		boolean otherOrder = isEastAsian(before) != isEastAsian(after)
				|| (isEastAsian(after) && !name.startsWith(after.family()));
		return otherOrder ? whole(after) : name;
	}

	/**
	 * Any text that files a person, such as "Vance, Nora", with the new parts for the
	 * old.
	 */
	public static String renamed(String text, Name before, Name after) {
		return Renaming.in(text, before, after);
	}

	private static List<String> spellings(Name name) {
		String first = Text.join(" ", name.given(), name.middle());
		return List.of(Text.join(" ", name.prefix(), first, name.family(), name.suffix()),
				Text.join(" ", first, name.family(), name.suffix()), Text.join(" ", first, name.family()),
				Text.join(" ", name.given(), name.family()), Text.join(", ", name.family(), first),
				Text.join(", ", name.family(), name.given()), Text.join(" ", name.family(), first),
				name.family() + name.given());
	}

	private static boolean isEastAsian(Name name) {
		return isEastAsian(name.family() + name.given());
	}

	/** Whether there are letters, and all of them are Chinese, Japanese or Korean. */
	public static boolean isEastAsian(String text) {
		return text.codePoints().anyMatch(Names::isEastAsian) && text.codePoints()
			.allMatch((c) -> !Character.isLetter(c) || isEastAsian(c) || UnicodeScript.of(c) == UnicodeScript.COMMON);
	}

	static boolean isEastAsian(int character) {
		return character >= 0x1100 && EAST_ASIAN.contains(UnicodeScript.of(character));
	}

	private static boolean isKana(int character) {
		UnicodeScript script = UnicodeScript.of(character);
		return script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA;
	}

	private static String firstValue(List<Labelled> entries) {
		return entries.isEmpty() ? "" : entries.get(0).value();
	}

}
