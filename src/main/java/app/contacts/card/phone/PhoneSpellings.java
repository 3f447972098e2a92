package app.contacts.card.phone;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;

/**
 * Tells that "0171 5550142" may be "+49 171 5550142", without knowing where anybody
 * lives.
 */
public final class PhoneSpellings {

	private PhoneSpellings() {
	}

	/**
	 * The keys that the number dials, with a {@code +} for the prefix of an international
	 * call; else its text.
	 */
	public static String key(String written) {
		Dialling dialling = Dialling.of(written);
		String number = dialling.number().replaceFirst("^(00|011(?=\\d{11}))", "+");
		return number.isEmpty() ? written : number + dialling.afterwards() + remark(written, dialling);
	}

	/**
	 * The keys that an international number would have in its own country. None for any
	 * other.
	 */
	public static List<String> nationalKeys(String written) {
		String key = key(written);
		String number = key.split("[,; ]", 2)[0];
		try {
			PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
			PhoneNumber parsed = numbers.parse(number, null);
			String national = numbers.getNationalSignificantNumber(parsed);
			String trunk = numbers.getNddPrefixForRegion(numbers.getRegionCodeForCountryCode(parsed.getCountryCode()),
					true);
			return Stream.of(national, Objects.requireNonNullElse(trunk, "") + national, number.substring(1))
				.map((digits) -> digits + key.substring(number.length()))
				.toList();
		}
		catch (NumberParseException notInternational) {
			return List.of();
		}
	}

	/**
	 * A number that has more beside it than is dialled equals only one that has the same.
	 */
	private static String remark(String written, Dialling dialling) {
		String plain = written.replace("(0)", "").replaceAll("(?i)ext|x|[^\\p{L}\\p{N}]", "");
		String dialled = (dialling.number() + dialling.afterwards()).replaceAll("\\D", "");
		return (plain.length() <= dialled.length()) ? "" : " " + plain.toLowerCase(Locale.ROOT);
	}

}
