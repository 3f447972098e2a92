package app.contacts.card.phone;

import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.google.i18n.phonenumbers.PhoneNumberUtil;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a written phone number stands for.
 *
 * @param number digits, {@code *} and {@code #}, perhaps after a {@code +}; empty if the
 * text holds no number
 * @param afterwards what is keyed once the call is up: {@code ;ext=27}, or pauses and
 * keys as in {@code ,,4711#}
 */
public record Dialling(String number, String afterwards) {

	private static final int LONGEST = 200;

	/**
	 * After so many digits a number is complete, and what follows is a remark or another
	 * number.
	 */
	private static final int COMPLETE = 9;

	private static final String IDEOGRAPHS = "〇一二三四五六七八九";

	private static final Pattern EXTENSION = Pattern.compile("(?iu)[\\s,;(/-]*(?<![\\p{L}&&[^\\p{IsHan}]])"
			+ "(?:x|ext|extn|extension|extensión|durchwahl|dw|app|nst|poste|int|interno|anexo|ramal|toestel|tst|wew|доб|вн|内線|内线|分机|分機|转|轉|내선)"
			+ "[\\s.:=-]*(\\d{1,10})#?(?![\\d-]*\\p{Upper})");

	private static final Pattern CONTEXT = Pattern.compile("(?i);phone-context=(\\+[\\d.-]+)");

	private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}]+|[\\d*#+,;/]");

	private static final Pattern REMARK = Pattern.compile("(?i)home|work|office|fax|cell|mobile?|private?|tel|or");

	public static Dialling of(String written) {
		String text = (written.length() > LONGEST || written.contains("@")) ? "" : plain(written);
		Matcher context = CONTEXT.matcher(text);
		text = (context.find() && !text.contains(":+") && !text.startsWith("+"))
				? context.group(1) + text.replaceFirst("(?i)^tel:", "") : text;
		String afterwards = "";
		Matcher extension = EXTENSION.matcher(text);
		if (extension.find() && !keys(text.substring(0, extension.start())).isEmpty()) {
			afterwards = ";ext=" + extension.group(1);
			text = text.substring(0, extension.start());
		}
		String keys = keys(text);
		String number = keys.split("[,;]", 2)[0];
		return number.chars().anyMatch(Character::isDigit)
				? new Dialling(number, keys.substring(number.length()) + afterwards) : new Dialling("", "");
	}

	/** The {@code tel:} link, or null if there is nothing to dial. */
	public @Nullable String link() {
		return this.number.isEmpty() ? null : "tel:" + (this.number + this.afterwards).replace("#", "%23");
	}

	/** With the digits of every script as 0 to 9. */
	private static String plain(String written) {
		String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
		boolean ideographs = text.codePoints().noneMatch(Character::isDigit);
		StringBuilder plain = new StringBuilder();
		text.codePoints().forEach((c) -> {
			int digit = ideographs ? IDEOGRAPHS.indexOf(c) : (Character.isDigit(c) ? Character.digit(c, 10) : -1);
			// Japanese keyboards give the mark for a long vowel in place of a hyphen.
			plain.appendCodePoint((digit >= 0) ? '0' + digit : ((c == 'ー') ? '-' : c));
		});
		return plain.toString().replaceAll("((?:\\+|^00) ?\\d{1,3}\\)?[ .-]*)\\( ?0 ?\\)", "$1");
	}

	private static String keys(String text) {
		StringBuilder keys = new StringBuilder();
		boolean spelling = false;
		for (Matcher token = TOKEN.matcher(text); token.find();) {
			String found = token.group();
			boolean word = Character.isLetter(found.codePointAt(0)) || found.length() > 1;
			if (keys.isEmpty()) {
				keys.append(found.matches("[\\d*#+]") ? found : "");
			}
			else if (found.matches("[pP]+|[wW]") && isBetweenDigits(text, token) && keys.length() >= 7) {
				keys.append(found.equalsIgnoreCase("w") ? ";" : ",".repeat(found.length()));
			}
			else if (word && (spelling || keys.length() <= COMPLETE) && isOnKeypad(text, token)) {
				keys.append(PhoneNumberUtil.convertAlphaCharactersInNumber(found));
				spelling = true;
			}
			else if (word || (found.equals("+") && keys.charAt(keys.length() - 1) != '*')
					|| (found.equals("/") && keys.length() >= COMPLETE)) {
				break;
			}
			else if (found.matches("[\\d*#+,;]")) {
				keys.append(found);
			}
		}
		return keys.toString().replaceFirst("[,;]+$", "");
	}

	private static boolean isBetweenDigits(String text, MatchResult token) {
		return Character.isDigit(text.charAt(token.start() - 1)) && token.end() < text.length()
				&& Character.isDigit(text.charAt(token.end()));
	}

	/**
	 * "1-800-flowers" and "0800 CALL NOW" are dialled, "555 0143 evenings" and "555 0143
	 * FAX" are not.
	 */
	private static boolean isOnKeypad(String text, MatchResult word) {
		char before = text.charAt(word.start() - 1);
		if (!word.group().matches("[A-Za-z]+") || "(;,".indexOf(before) >= 0) {
			return false;
		}
		return before != ' ' || (word.group().matches("[A-Z]+") && !REMARK.matcher(word.group()).matches());
	}

}
