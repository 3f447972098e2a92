package app.contacts.card.address;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import app.contacts.card.Text;

/**
 * Tells the country of an address, from its name in many languages or from the shape of
 * the other parts.
 */
final class Countries {

	private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "pt", "nl", "pl", "sv", "da",
			"cs", "tr", "ru", "ja", "ko", "zh", "zh-Hant");

	/** What people write, beside the names that the JDK knows. */
	private static final Map<String, String> ALSO = Map.of("US",
			"United States of America,America,EE. UU.,États-Unis d'Amérique,Vereinigte Staaten von Amerika,米国,アメリカ",
			"GB", "UK,Great Britain,Britain,England,Scotland,Wales,Northern Ireland,Großbritannien", "KR",
			"Korea,Republic of Korea,Korea Republic of,한국", "CN", "PRC,People's Republic of China,中华人民共和国", "HK",
			"Hong Kong,香港", "TW", "臺灣", "JP", "日本国", "RU", "Russian Federation", "TR", "Türkiye,Turkey", "IE",
			"Republic of Ireland");

	private static final Pattern NO_LETTER = Pattern.compile("^the |\\P{L}");

	private static final Set<String> US_STATES = Set
		.of(("AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO "
				+ "MT NE NV NH NJ NM NY NC ND OH OK OR PA PR RI SC SD TN TX UT VT VA WA WV WI WY Alabama Alaska Arizona Arkansas "
				+ "California Colorado Connecticut Delaware DistrictofColumbia Florida Georgia Hawaii Idaho Illinois Indiana Iowa Kansas Kentucky Louisiana "
				+ "Maine Maryland Massachusetts Michigan Minnesota Mississippi Missouri Montana Nebraska Nevada NewHampshire "
				+ "NewJersey NewMexico NewYork NorthCarolina NorthDakota Ohio Oklahoma Oregon Pennsylvania RhodeIsland "
				+ "SouthCarolina SouthDakota Tennessee Texas Utah Vermont Virginia Washington WestVirginia Wisconsin Wyoming")
			.toLowerCase(Locale.ROOT)
			.split(" ", -1));

	private static final Map<String, String> BY_NAME = byName();

	private Countries() {
	}

	/** The code of ISO 3166, or an empty string. */
	static String of(PostalAddress address) {
		String named = BY_NAME.get(key(address.country()));
		if (named != null) {
			return named;
		}
		String code = address.postalCode().toUpperCase(Locale.ROOT);
		if (code.matches("\\d{5}-\\d{4}") || (US_STATES.contains(key(address.region())) && code.matches("(\\d{5})?"))) {
			return "US";
		}
		if (code.matches("[A-Z]\\d[A-Z] ?\\d[A-Z]\\d")) {
			return "CA";
		}
		if (code.matches("[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[A-Z]{2}")) {
			return "GB";
		}
		if (key(address.region()).matches("nsw|vic|qld|wa|sa|tas|act|nt") && code.matches("\\d{4}")) {
			return "AU";
		}
		return code.matches("\\d{3}-\\d{4}") ? "JP" : "";
	}

	static boolean areSame(String one, String other) {
		return BY_NAME.getOrDefault(key(one), one).equals(BY_NAME.getOrDefault(key(other), other));
	}

	private static Map<String, String> byName() {
		Map<String, String> codes = new HashMap<>();
		for (String code : Locale.getISOCountries()) {
			Locale country = new Locale.Builder().setRegion(code).build();
			codes.put(key(code), code);
			codes.put(key(country.getISO3Country()), code);
			LANGUAGES
				.forEach((tag) -> codes.putIfAbsent(key(country.getDisplayCountry(Locale.forLanguageTag(tag))), code));

		}
		ALSO.forEach((code, names) -> Text.split(names, ',').forEach((name) -> codes.put(key(name), code)));
		return Map.copyOf(codes);
	}

	/** Without case, accents, dots and spaces. */
	private static String key(String name) {
		return NO_LETTER.matcher(Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
			.replaceAll("");
	}

}
