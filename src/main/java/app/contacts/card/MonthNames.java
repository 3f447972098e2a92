package app.contacts.card;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months, full and short, in the languages that exports come in. */
final class MonthNames {

	private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3, "maerz", 3));

	static {
		for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "ru")) {
			for (Month month : Month.values()) {
				for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
					MONTHS.putIfAbsent(key(month.getDisplayName(style, Locale.forLanguageTag(language))),
							month.getValue());
				}
			}
		}
	}

	private MonthNames() {
	}

	/** From 1 to 12, or 0 for any other word. */
	static int number(String word) {
		return MONTHS.getOrDefault(key(word), 0);
	}

	private static String key(String word) {
		return Normalizer.normalize(word, Normalizer.Form.NFD).replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT);
	}

}
