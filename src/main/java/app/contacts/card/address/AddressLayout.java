package app.contacts.card.address;

import java.lang.Character.UnicodeScript;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

import app.contacts.card.Text;
import app.contacts.card.name.Names;

/**
 * Writes an address in its country's order. In a layout, {@code A} is the street with
 * flat and PO box, {@code C} the city, {@code R} the region, {@code P} the postal code
 * and {@code N} the country; {@code |} ends a line. Every layout has every part, so that
 * nothing is left out.
 */
final class AddressLayout {

	/** Most of Europe, Latin America and French-speaking Africa. */
	private static final String USUAL = "A|P C|R|N";

	private static final Map<String, String> BY_COUNTRY = byCountry(Map.of("A|C, R P|N", "US PR GU VI AS MP BB BS TW",
			"A|C R P|N", "CA AU", "A|C|R|P|N", "GB GG GI IM JE IE ZA KE EG LK AF RU UA KR HK", "A|C P|R|N",
			"IN NZ SG IL PK BD SA JO LB BH KH MT NG NP PE LV BM", "A|C|R P|N", "ID TH VN PH CN KY", "A|C-R|P|N", "BR",
			"A|P C R|N", "IT ES", "A|P C, R|N", "MX", "A|C, R|P|N", "JP CO IQ HN", "C|A|P|R|N", "HU"));

	/**
	 * In Chinese, Japanese and Korean an address runs from the largest part to the
	 * smallest.
	 */
	private static final Map<String, String> EAST_ASIAN = Map.of("JP", "〒P|RC|A|N", "KR", "R C|A|P|N");

	private static final String CHINESE = "P|RC|A|N";

	/** Where the flat comes after the street. */
	private static final Set<String> STREET_FIRST = Set.of("US", "CA", "BR", "MX", "ES", "IT", "JP", "KR", "CN", "TW",
			"RU");

	private AddressLayout() {
	}

	static String lines(PostalAddress address) {
		String country = Countries.of(address);
		boolean eastAsian = Names.isEastAsian(address.region() + address.city());
		String layout = eastAsian ? EAST_ASIAN.getOrDefault(isHangul(address.city()) ? "KR" : country, CHINESE)
				: BY_COUNTRY.getOrDefault(country, USUAL);
		String box = address.poBox().matches("\\d[\\d -]*") ? "PO Box " + address.poBox() : address.poBox();
		String street = (eastAsian || STREET_FIRST.contains(country))
				? Text.join("\n", address.street(), address.extended(), box)
				: Text.join("\n", address.extended(), address.street(), box);
		Map<Character, String> parts = Map.of('A', street, 'C', address.city(), 'R', address.region(), 'P',
				layout.contains("〒") ? address.postalCode().replace("〒", "") : address.postalCode(), 'N',
				address.country());
		return Text.join("\n",
				Text.split(layout, '|').stream().map((line) -> filled(line, parts)).toArray(String[]::new));
	}

	/**
	 * What stands before a part is left out with it, and so is a separator at the start.
	 */
	private static String filled(String line, Map<Character, String> parts) {
		StringBuilder text = new StringBuilder();
		int from = 0;
		for (int at = 0; at < line.length(); at++) {
			String part = parts.get(line.charAt(at));
			if (part != null) {
				if (!part.isEmpty()) {
					text.append((from == 0 || !text.isEmpty()) ? line.substring(from, at) : "").append(part);
				}
				from = at + 1;
			}
		}
		return text.toString();
	}

	private static boolean isHangul(String text) {
		return text.codePoints().anyMatch((c) -> UnicodeScript.of(c) == UnicodeScript.HANGUL);
	}

	private static Map<String, String> byCountry(Map<String, String> countriesByLayout) {
		Map<String, String> layouts = new HashMap<>();
		countriesByLayout
			.forEach((layout, codes) -> Text.split(codes, ' ').forEach((code) -> layouts.put(code, layout)));
		return Map.copyOf(layouts);
	}

}
