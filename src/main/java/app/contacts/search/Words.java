package app.contacts.search;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;

import app.contacts.support.Texts;

/** Cuts text into words without case or accents, alike for cards and for queries. */
final class Words {

	static final int MAX_LENGTH = 40;

	private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}+");

	private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}\\p{Mc}\\p{So}]+");

	/**
	 * Letters such as ø and ł carry their accent in a way that Unicode cannot decompose.
	 */
	private static final Pattern ODD_LATIN = Pattern.compile("[\\p{IsLatin}&&[^a-z]]");

	private static final Transliterator TO_ASCII = Transliterator.getInstance("Latin-ASCII");

	private static final Pattern UNSPACED = Pattern.compile(
			"[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]");

	private Words() {
	}

	static List<String> of(String text) {
		return WORD.matcher(fold(text)).results().map((word) -> Texts.line(word.group(), MAX_LENGTH)).toList();
	}

	/** In a script without spaces, a word can start at any character. */
	static List<String> startsWithin(String word) {
		if (isAscii(word)) {
			return List.of();
		}
		return UNSPACED.matcher(word).results().map((start) -> word.substring(start.start())).toList();
	}

	private static String fold(String text) {
		if (isAscii(text)) {
			return text.toLowerCase(Locale.ROOT);
		}
		String decomposed = Normalizer2.getNFDInstance()
			.normalize(Normalizer2.getNFKCCasefoldInstance().normalize(text));
		String plain = Normalizer2.getNFCInstance().normalize(ACCENTS.matcher(decomposed).replaceAll(""));
		return ODD_LATIN.matcher(plain).find() ? TO_ASCII.transliterate(plain).toLowerCase(Locale.ROOT) : plain;
	}

	private static boolean isAscii(String text) {
		return text.chars().allMatch((character) -> character < 128);
	}

}
