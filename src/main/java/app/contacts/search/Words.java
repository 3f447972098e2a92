package app.contacts.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;

import app.contacts.support.Texts;

/** Cuts text into words without case or accents, alike for cards and for queries. */
final class Words {

	static final int MAX_LENGTH = 40;

	/** A character of a script that is written without spaces. */
	private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]";

	private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}+");

	private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{Mc}\\p{So}]+");

	private static final Pattern ASCII_WORD = Pattern.compile("[a-z0-9]+");

	/**
	 * Letters such as ø and ł carry their accent in a way that Unicode cannot decompose.
	 */
	private static final Pattern ODD_LATIN = Pattern.compile("[\\p{IsLatin}&&[^a-z]]");

	private static final Transliterator TO_ASCII = Transliterator.getInstance("Latin-ASCII");

	private static final Pattern START_WITHIN = Pattern.compile(UNSPACED + "|(?<=" + UNSPACED + ").");

	private static final Pattern UNSPACED_NAME = Pattern.compile("(%1$s+)[\\p{Zs}・·]+(%1$s+)".formatted(UNSPACED));

	private static final Pattern JOINER = Pattern.compile("['’\\p{Pd}]");

	private static final Map<String, String> SPELLED_OUT = Map.of("ä", "ae", "ö", "oe", "ü", "ue", "ø", "oe", "å",
			"aa");

	private static final Pattern UMLAUT = Pattern.compile("[äöüøå]");

	private Words() {
	}

	static List<String> of(String text) {
		return uncut(text).map((word) -> Texts.line(word, MAX_LENGTH)).toList();
	}

	/** All that the text is found by: its words, in each of their spellings. */
	static Stream<String> indexed(String text) {
		if (!isAscii(text)) {
			return spellings(text).flatMap(Words::uncut).flatMap(Words::withStartsWithin);
		}
		List<String> words = new ArrayList<>();
		String lower = text.toLowerCase(Locale.ROOT);
		addAscii(lower, words);
		String closed = lower.replace("'", "").replace("-", "");
		if (closed.length() < lower.length()) {
			addAscii(closed, words);
		}
		return words.stream();
	}

	/** Most text is ASCII, and patterns took a fifth of an import's time. */
	private static void addAscii(String lower, List<String> words) {
		int start = 0;
		for (int at = 0; at <= lower.length(); at++) {
			if (at == lower.length() || !Character.isLetterOrDigit(lower.charAt(at))) {
				if (at > start) {
					words.add(lower.substring(start, Math.min(at, start + MAX_LENGTH)));
				}
				start = at + 1;
			}
		}
	}

	/** The text itself first. Müller is also Mueller, and Anne-Marie also Annemarie. */
	static Stream<String> spellings(String text) {
		return Stream.of(text, spelledOut(text))
			.distinct()
			.flatMap((spelling) -> Stream.of(spelling, JOINER.matcher(spelling).replaceAll("")))
			.distinct();
	}

	/** "森田 桜" is written "森田桜", whichever of the two a card has first. */
	static Stream<String> closedUp(String name) {
		return isAscii(name) ? Stream.empty()
				: UNSPACED_NAME.matcher(name)
					.results()
					.flatMap((parts) -> Stream.of(parts.group(1) + parts.group(2), parts.group(2) + parts.group(1)));
	}

	private static String spelledOut(String text) {
		if (isAscii(text)) {
			return text;
		}
		Matcher umlauts = UMLAUT.matcher(Normalizer2.getNFKCCasefoldInstance().normalize(text));
		return umlauts.find() ? umlauts.replaceAll((umlaut) -> SPELLED_OUT.get(umlaut.group())) : text;
	}

	private static Stream<String> uncut(String text) {
		return (isAscii(text) ? ASCII_WORD : WORD).matcher(fold(text)).results().map(MatchResult::group);
	}

	/** In a script without spaces, a word can start at any character. */
	private static Stream<String> withStartsWithin(String word) {
		if (isAscii(word)) {
			return Stream.of(Texts.line(word, MAX_LENGTH));
		}
		return Stream.concat(Stream.of(0), START_WITHIN.matcher(word).results().map(MatchResult::start))
			.map((start) -> word.substring(start, Math.min(word.length(), start + MAX_LENGTH + 1)))
			.map((rest) -> Texts.line(rest, MAX_LENGTH));
	}

	private static String fold(String text) {
		if (isAscii(text)) {
			return text.toLowerCase(Locale.ROOT);
		}
		String decomposed = Normalizer2.getNFDInstance()
			.normalize(Normalizer2.getNFKCCasefoldInstance().normalize(text));
		String plain = hiragana(Normalizer2.getNFCInstance().normalize(ACCENTS.matcher(decomposed).replaceAll("")));
		return ODD_LATIN.matcher(plain).find() ? TO_ASCII.transliterate(plain).toLowerCase(Locale.ROOT) : plain;
	}

	/** Readings are written in either kana. */
	private static String hiragana(String text) {
		char[] characters = text.toCharArray();
		for (int i = 0; i < characters.length; i++) {
			if (characters[i] >= 'ァ' && characters[i] <= 'ヶ') {
				characters[i] = (char) (characters[i] - 'ァ' + 'ぁ');
			}
		}
		return new String(characters);
	}

	private static boolean isAscii(String text) {
		for (int at = 0; at < text.length(); at++) {
			if (text.charAt(at) >= 128) {
				return false;
			}
		}
		return true;
	}

}
