package app.contacts.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import app.contacts.card.DateOrder;
import app.contacts.card.Text;
import app.contacts.format.Target;

/** What a single CSV header says, however it is spelled. */
public final class Headers {

	private static final int LONGEST = 80;

	private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

	private static final Pattern WORD = Pattern.compile("\\p{L}+");

	private static final Pattern NUMBER = Pattern.compile("\\d+");

	private static final Pattern PHONE_WORD = Pattern.compile("phone|tel|telephone|telefon|telefono");

	private Headers() {
	}

	/** The number of known headers in a line, whatever its delimiter. */
	public static long countKnown(String line) {
		return Arrays.stream(line.split("[,;\t|]", -1)).filter(Headers::isKnown).count();
	}

	static boolean isKnown(String header) {
		return target(header).field() != ColumnField.KEEP;
	}

	/** The letters of the header, for comparing. */
	static String key(String header) {
		return String.join("", words(header));
	}

	/** The 2 of "Phone 2 - Value", or 1. It ties a value to its label. */
	static String number(String header) {
		Matcher number = NUMBER.matcher(header);
		return number.find() ? number.group() : "1";
	}

	static Target target(String header) {
		if (header.length() > LONGEST || header.isBlank() || header.indexOf('@') >= 0) {
			return Target.of(ColumnField.KEEP);
		}
		Target target = named(header);
		int remark = header.indexOf('(');
		if (target.field() != ColumnField.KEEP || remark < 0) {
			return target;
		}
		// "Email (optional)" is an email, but "Name (spouse)" is not the name.
		Target plain = named(header.substring(0, remark));
		return Set.of(ColumnField.EMAIL, ColumnField.PHONE, ColumnField.BIRTHDAY).contains(plain.field()) ? plain
				: target;
	}

	/** The order that a header such as "Birthday (DD/MM/YYYY)" states. */
	static Optional<DateOrder> dateOrder(String header) {
		String key = key(header);
		if (key.matches(".*(dd|tt|jj)mm(yy|jj|aa).*")) {
			return Optional.of(DateOrder.DAY_FIRST);
		}
		return key.contains("mmddyy") ? Optional.of(DateOrder.MONTH_FIRST) : Optional.empty();
	}

	private static Target named(String header) {
		List<String> words = words(header);
		Target whole = lookUp(words, "");
		if (whole.field() != ColumnField.KEEP) {
			return whole;
		}
		String place = place(header);
		words.removeIf(HeaderWords.PLACES::containsKey);
		Target qualified = lookUp(words, place);
		if (qualified.field() == ColumnField.KEEP) {
			words.removeIf(HeaderWords.FILLERS::contains);
			qualified = lookUp(words, place);
		}
		// "Other name" is not the name.
		boolean fits = place.isEmpty() || qualified.field().entryLabels().size() > 1;
		return fits ? qualified : Target.of(ColumnField.KEEP);
	}

	/** "home", "work", "other" or an empty string. */
	static String place(String header) {
		return words(header).stream().map(HeaderWords.PLACES::get).filter(Objects::nonNull).findFirst().orElse("");
	}

	private static Target lookUp(List<String> words, String place) {
		String key = String.join("", words);
		String field = HeaderWords.FIELDS.get(key);
		if (field != null) {
			return Target.of(ColumnField.valueOf(field), place);
		}
		String phone = HeaderWords.PHONES.getOrDefault(key, HeaderWords.PHONES
			.get(words.stream().filter((word) -> !PHONE_WORD.matcher(word).matches()).collect(Collectors.joining())));
		if (phone == null) {
			return Target.of(ColumnField.KEEP);
		}
		String both = Text.join(" ", place, phone);
		return Target.of(ColumnField.PHONE, ColumnField.PHONE.entryLabels().contains(both) ? both : phone);
	}

	private static List<String> words(String header) {
		List<String> words = new ArrayList<>();
		String spaced = CAMEL_CASE.matcher(header).replaceAll(" ");
		for (Matcher word = WORD.matcher(HeaderWords.folded(spaced)); word.find();) {
			words.add(word.group());
		}
		return words;
	}

}
