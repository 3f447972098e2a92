package app.contacts.search;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import org.springframework.util.StringUtils;

import app.contacts.support.Texts;

/**
 * Finds a number by any run of its digits. Every third suffix of a number is a term, and
 * a query tries three starting points, one of which must meet such a suffix. That needs a
 * third of the rows that all suffixes would.
 */
final class PhoneDigits {

	static final int STEP = 3;

	private static final String MARK = "#";

	private static final Pattern LOOKS_LIKE_PHONE = Pattern.compile("[+(]*\\p{Nd}[\\p{Nd}\\p{Pd}\\p{Zs}()./]*");

	private static final Set<Integer> CALLING_CODES = PhoneNumberUtil.getInstance().getSupportedCallingCodes();

	private PhoneDigits() {
	}

	static String of(String written) {
		return Texts.line(PhoneNumberUtil.normalizeDigitsOnly(written.replace("(0)", "")), Words.MAX_LENGTH);
	}

	/** As it is written and, if that is with a country code, as it is dialled at home. */
	static Stream<String> forms(String written) {
		String digits = of(written);
		if (!written.contains("+") && !digits.startsWith("00")) {
			return Stream.of(digits);
		}
		PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
		String international = StringUtils.trimLeadingCharacter(digits, '0');
		// Country codes have up to three digits, and none is the start of another.
		for (int length = 1; length <= 3 && length < international.length(); length++) {
			int code = Integer.parseInt(international.substring(0, length));
			if (CALLING_CODES.contains(code)) {
				String prefix = numbers.getNddPrefixForRegion(numbers.getRegionCodeForCountryCode(code), true);
				return Stream.of(digits, Objects.toString(prefix, "") + international.substring(length));
			}
		}
		return Stream.of(digits);
	}

	/**
	 * The digits to look for, without the prefixes that depend on where one dials from.
	 */
	static Optional<String> needle(String typed) {
		if (!LOOKS_LIKE_PHONE.matcher(typed).matches()) {
			return Optional.empty();
		}
		return Optional.of(significant(typed)).filter((digits) -> digits.length() >= STEP);
	}

	static String significant(String written) {
		String digits = of(written);
		if (digits.length() <= 4) {
			return digits;
		}
		boolean northAmerican = digits.length() == 11 && digits.startsWith("1");
		boolean international = written.contains("+") || digits.startsWith("00") || northAmerican;
		String trimmed = StringUtils.trimLeadingCharacter(digits, '0');
		String national = (international && trimmed.length() >= 8) ? withoutCountry(trimmed) : trimmed;
		return (national.length() >= STEP) ? national : digits;
	}

	private static String withoutCountry(String digits) {
		try {
			return Long.toString(PhoneNumberUtil.getInstance().parse("+" + digits, null).getNationalNumber());
		}
		catch (NumberParseException unknownCountry) {
			return digits;
		}
	}

	static Stream<String> terms(String digits) {
		return IntStream.iterate(digits.length() - STEP, (start) -> start >= 0, (start) -> start - STEP)
			.mapToObj((start) -> MARK + digits.substring(start));
	}

	static Stream<String> prefixes(String needle) {
		return IntStream.range(0, STEP).mapToObj((start) -> MARK + needle.substring(start));
	}

}
