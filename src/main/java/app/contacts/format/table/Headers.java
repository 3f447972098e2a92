package app.contacts.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.card.DateOrder;
import app.contacts.card.Text;
import app.contacts.format.Target;

/** What a single CSV header says, however it is spelled. */
public final class Headers {

	private static final int LONGEST = 80;

	private static final Pattern NUMBER = Pattern.compile("\\d+");

	private static final Target UNKNOWN = Target.of(ColumnField.KEEP);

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
		return (header.length() > LONGEST) ? "" : HeaderWords.key(header);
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

	/** What the header means if no other column does; null if nothing. */
	static @Nullable Target fallback(String header) {
		return (header.length() > LONGEST) ? null : HeaderWords.fallback(HeaderWords.words(header));
	}

	/** "home", "work", "other" or an empty string. */
	static String place(String header) {
		return (header.length() > LONGEST) ? ""
				: HeaderWords.words(header)
					.stream()
					.map(HeaderWords::place)
					.filter((place) -> !place.isEmpty())
					.findFirst()
					.orElse("");
	}

	/**
	 * As it stands, then without the word that says whose it is, then without fillers.
	 */
	private static Target named(String header) {
		List<String> words = HeaderWords.words(header);
		Target whole = lookUp(words);
		if (whole != UNKNOWN) {
			return whole;
		}
		List<String> unplaced = words.stream().filter((word) -> HeaderWords.place(word).isEmpty()).toList();
		Target rest = lookUp(unplaced);
		rest = (rest != UNKNOWN) ? rest : lookUp(HeaderWords.withoutFillers(unplaced));
		String place = place(header);
		if (rest == UNKNOWN && !place.isEmpty()) {
			// "Estado" alone may be a status, but not "Estado comercial".
			rest = Optional.ofNullable(HeaderWords.fallback(HeaderWords.withoutFillers(unplaced)))
				.filter((it) -> it.field() == ColumnField.REGION)
				.orElse(UNKNOWN);
		}
		return place.isEmpty() ? rest : placed(rest, place);
	}

	/** "Other name" is not the name. */
	private static Target placed(Target target, String place) {
		List<String> labels = target.field().entryLabels();
		if (!labels.contains(place)) {
			return UNKNOWN;
		}
		String both = Text.join(" ", place, target.entryLabel());
		return labels.contains(both) ? Target.of(target.field(), both) : target;
	}

	private static Target lookUp(List<String> words) {
		String key = String.join("", words);
		if (HeaderWords.is("name", key) || HeaderWords.is("honorific", key)) {
			return Target.of(HeaderWords.is("name", key) ? ColumnField.FULL_NAME : ColumnField.TITLE);
		}
		Target whole = HeaderWords.target(words);
		if (whole != null) {
			return whole;
		}
		for (int at = 0; at < words.size(); at++) {
			List<String> others = new ArrayList<>(words);
			Target narrowed = narrowed(HeaderWords.target(List.of(others.remove(at))), others);
			if (narrowed != UNKNOWN) {
				return narrowed;
			}
		}
		return UNKNOWN;
	}

	/** A general word beside an exact one, as in "Phone mobile" or "Address - City". */
	private static Target narrowed(@Nullable Target general, List<String> others) {
		Target exact = HeaderWords.target(others);
		if (general == null) {
			return UNKNOWN;
		}
		if (general.field() == ColumnField.ADDRESS) {
			exact = (exact != null) ? exact : HeaderWords.fallback(others);
			return (exact != null && exact.field().isAddressPart() && exact.field() != ColumnField.HOUSE_NUMBER)
					? Target.of(exact.field(), general.entryLabel()) : UNKNOWN;
		}
		return (exact != null && general == Target.of(ColumnField.PHONE) && exact.field() == ColumnField.PHONE) ? exact
				: UNKNOWN;
	}

}
