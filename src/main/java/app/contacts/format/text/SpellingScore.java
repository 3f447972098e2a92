package app.contacts.format.text;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;

/** Judges whether decoded text looks like words, or like the wrong code page. */
final class SpellingScore {

	private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F]&&[^\\u00A0\\u3000]]+");

	private static final String PUNCTUATION = "€£°§«»‘’‚“”„–—…•·®©™№ºª、。，（）：・";

	/**
	 * A capital inside a word, a thorn after its start, a heap of consonants.
	 */
	private static final Pattern UNLIKELY = Pattern
		.compile("(?<=\\p{Lu})[\\p{Lu}&&[^A-Z]](?=\\p{Ll})|(?<=.)þ|(?iu:[бвгджзйклмнпрстфхцчшщ]{4})|[ก-ฮ]{4}");

	/** Chinese read as Korean is full of tense consonants and unusual endings. */
	private static final Pattern RARE_HANGUL = Pattern
		.compile("[\\u1101\\u1104\\u1108\\u110A\\u110D\\u11A9-\\u11C2&&[^\\u11AB\\u11AF\\u11B7\\u11B8\\u11BC]]");

	/** The score of a character that the language has, but seldom uses. */
	private static final double RARE = 0.6;

	private static final Map<String, UnicodeSet> ALPHABETS = new ConcurrentHashMap<>();

	private SpellingScore() {
	}

	/** From 1, if each word could be of one of these languages, down to below 0. */
	static double score(String text, String languages) {
		List<UnicodeSet> alphabets = Arrays.stream(languages.split(" ", -1))
			.map((language) -> ALPHABETS.computeIfAbsent(language, SpellingScore::alphabet))
			.toList();
		double total = 0;
		long count = 0;
		for (Matcher words = WORD.matcher(text); words.find();) {
			String word = words.group();
			long beyondAscii = word.chars().filter((c) -> c >= 0x80).count();
			if (beyondAscii > 0) {
				total += alphabets.stream().mapToDouble((alphabet) -> score(word, alphabet)).max().orElse(0);
				total -= 1.5 * UNLIKELY.matcher(word).results().count();
				count += beyondAscii;
			}
		}
		return total / Math.max(count, 1);
	}

	private static UnicodeSet alphabet(String language) {
		UnicodeSet letters = new UnicodeSet(
				LocaleData.getExemplarSet(new ULocale(language), 0, LocaleData.ES_STANDARD));
		if (language.equals("ko")) {
			// Of all possible syllables, those in use are the ones that the older
			// standard has.
			CharsetEncoder common = Charset.forName("EUC-KR").newEncoder();
			IntStream.rangeClosed(0xAC00, 0xD7A3).filter((c) -> !common.canEncode((char) c)).forEach(letters::remove);
		}
		return letters.addAll(language.equals("tr") ? "İ" : "").freeze();
	}

	private static double score(String word, UnicodeSet alphabet) {
		double score = 0;
		int accentsInARow = 0;
		for (int at = 0; at < word.length(); at++) {
			char c = word.charAt(at);
			char before = (at > 0) ? word.charAt(at - 1) : ' ';
			if (c >= 0x80) {
				score += letterScore(c, alphabet, at > 0 && at < word.length() - 1);
			}
			accentsInARow = (c >= 0x80 && isLatin(c)) ? accentsInARow + 1 : 0;
			if (accentsInARow > 2 || (accentsInARow == 2 && word.length() == 2)) {
				score -= 1;
			}
			if ((c >= 0x80 || before >= 0x80) && clash(before, c)) {
				score -= 1.5;
			}
		}
		return score;
	}

	private static double letterScore(char c, UnicodeSet alphabet, boolean insideWord) {
		if (alphabet.contains(c) || alphabet.contains(Character.toLowerCase(c))) {
			return RARE_HANGUL.matcher(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)).find()
					? (RARE + 1) / 2 : 1;
		}
		if (PUNCTUATION.indexOf(c) >= 0) {
			return (!insideWord || c == '’' || c >= 0x3000) ? 1 : -0.5;
		}
		if (Character.isIdeographic(c)) {
			return alphabet.contains('人') ? RARE : -0.5;
		}
		// Half-width katakana, in which Japanese lists give the reading of a name.
		if (c >= 0xFF66 && c <= 0xFF9F) {
			return RARE * 0.8;
		}
		return Character.isLetter(c) ? 0 : -1;
	}

	/** A capital after a small letter, or Latin next to another script. */
	private static boolean clash(char before, char c) {
		return Character.isLetter(before) && Character.isLetter(c)
				&& ((Character.isLowerCase(before) && Character.isUpperCase(c)) || isLatin(before) != isLatin(c));
	}

	private static boolean isLatin(char c) {
		return UnicodeScript.of(c) == UnicodeScript.LATIN;
	}

}
