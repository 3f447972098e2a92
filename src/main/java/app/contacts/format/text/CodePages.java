package app.contacts.format.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

import app.contacts.format.table.Headers;

/**
 * Ranks the legacy code pages for some raw text. A statistical detector needs more than a
 * few names, so each reading is judged by its spelling, and the detector breaks ties.
 */
public final class CodePages {

	public static final Charset WESTERN = Charset.forName("windows-1252");

	/** The commoner first, since that decides what nothing else does. */
	private static final List<CodePage> ALL = Stream
		.of(new CodePage("windows-1252", "Western European", "fr de es pt it nl sv da nb fi is ca"),
				new CodePage("windows-1250", "Central European", "pl cs sk hu hr ro de"),
				new CodePage("windows-1251", "Cyrillic", "ru uk bg sr be"),
				new CodePage("windows-31j", "Japanese", "ja"), new CodePage("x-windows-949", "Korean", "ko"),
				new CodePage("GB18030", "Simplified Chinese", "zh"),
				new CodePage("x-windows-950", "Traditional Chinese", "zh_Hant"),
				new CodePage("windows-1254", "Turkish", "tr"), new CodePage("windows-1253", "Greek", "el"),
				new CodePage("windows-1255", "Hebrew", "he"), new CodePage("windows-1256", "Arabic", "ar fa"),
				new CodePage("windows-1257", "Baltic", "lt lv et"), new CodePage("x-windows-874", "Thai", "th"),
				new CodePage("x-MacRoman", "Western European, Mac", "fr de es pt it sv da"),
				new CodePage("IBM850", "Western European, DOS", "fr de es pt it sv da"),
				new CodePage("ISO-8859-2", "Central European, ISO", "pl cs sk hu hr"),
				new CodePage("KOI8-R", "Cyrillic, KOI8", "ru"), new CodePage("IBM866", "Cyrillic, DOS", "ru"),
				new CodePage("EUC-JP", "Japanese, EUC", "ja"))
		.filter((page) -> Charset.isSupported(page.name()))
		.toList();

	/** A reading that scores within this of the best one is a rival. */
	private static final double MARGIN = 0.2;

	/** Beyond so many bytes that are not ASCII, the detector is believed. */
	private static final int ENOUGH_BYTES = 200;

	private static final int MOST_CHOICES = 6;

	private CodePages() {
	}

	static Ranking rank(String raw) {
		String detected = detect(raw);
		boolean enough = raw.chars().filter((c) -> c >= 0x80).count() > ENOUGH_BYTES;
		Map<String, Reading> byText = new LinkedHashMap<>();
		for (int place = 0; place < ALL.size(); place++) {
			CodePage page = ALL.get(place);
			Charset charset = Charset.forName(page.name());
			String text = Decoding.as(raw, charset);
			double score = SpellingScore.score(text, page.languages()) - place * 0.005;
			// Mac, DOS and Unix code pages have become rare.
			score -= (page.name().contains("windows") || page.name().startsWith("GB")) ? 0 : MARGIN / 2;
			// A header that reads as known words settles the matter. Those with accents
			// are Western.
			String header = text.lines().findFirst().orElse("");
			long known = Headers.countKnown(header);
			boolean accents = charset.equals(WESTERN)
					&& known > Headers.countKnown(header.replaceAll("\\P{ASCII}", "@"));
			score += MARGIN * (2 * known + (accents ? 1 : 0));
			// The detector says "Western" for any Latin text.
			if (text.equals(detected) && !charset.equals(WESTERN)) {
				score += enough ? MARGIN * 1.5 : MARGIN / 10;
			}
			byText.merge(text, new Reading(charset, page.label() + " (" + page.name() + ")", text, score),
					(first, second) -> (second.score() > first.score()) ? second : first);
		}
		List<Reading> readings = byText.values()
			.stream()
			.sorted(Comparator.comparingDouble(Reading::score).reversed())
			.limit(MOST_CHOICES)
			.toList();
		double best = readings.get(0).score();
		return new Ranking(readings, best > 0.7 && (readings.size() == 1 || best - readings.get(1).score() > MARGIN));
	}

	/** The text as the statistical detector reads it, or an empty string. */
	private static String detect(String raw) {
		UniversalDetector detector = new UniversalDetector();
		detector.handleData(raw.getBytes(StandardCharsets.ISO_8859_1));
		detector.dataEnd();
		Charset charset = named(Objects.requireNonNullElse(detector.getDetectedCharset(), ""));
		return (charset != null) ? Decoding.as(raw, charset) : "";
	}

	/**
	 * The charset that programs mean by this name, which is often its Windows extension.
	 * Null for a name that is unknown or says nothing about legacy bytes.
	 */
	public static @Nullable Charset named(String name) {
		String canonical;
		try {
			canonical = Charset.forName(name).name();
		}
		catch (IllegalArgumentException ex) {
			return null;
		}
		String meant = switch (canonical) {
			case "ISO-8859-1" -> "windows-1252";
			case "Shift_JIS" -> "windows-31j";
			case "GB2312", "GBK" -> "GB18030";
			case "EUC-KR" -> "x-windows-949";
			default -> canonical;
		};
		return (meant.startsWith("UTF-") || meant.equals("US-ASCII")) ? null : Charset.forName(meant);
	}

	private record CodePage(String name, String label, String languages) {
	}

	record Reading(Charset charset, String label, String text, double score) {
	}

	/** Readings that differ from each other, the best first. */
	record Ranking(List<Reading> readings, boolean certain) {
	}

}
