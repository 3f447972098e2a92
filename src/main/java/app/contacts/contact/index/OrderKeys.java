package app.contacts.contact.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import app.contacts.card.Card;
import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Text;
import app.contacts.support.SortKeys;
import app.contacts.support.Texts;

/** A card's place in each order of names. A name that has a reading is sorted by that. */
public record OrderKeys(Card card) {

	/** Ties beyond that are rare, and an index has a limit. */
	private static final int MAX_PART = 200;

	/** Higher than the key of any text. */
	private static final byte[] LAST = { -1, -1, -1 };

	public byte[] name() {
		return SortKeys.of(spoken());
	}

	/** Who has no family name, such as a company, stands under their shown name. */
	public byte[] family() {
		Name name = this.card.fields().name();
		Readings readings = this.card.details().readings();
		String family = or(readings.family(), name.family());
		return family.isEmpty() ? joined(name(), new byte[0]) : joined(SortKeys.of(family),
				SortKeys.of(Text.join(" ", or(readings.given(), name.given()), or(readings.middle(), name.middle()))));
	}

	/** Those without an organization come last. */
	public byte[] organization() {
		String organization = or(this.card.details().readings().organization(), this.card.fields().organization());
		return joined(organization.isEmpty() ? LAST : SortKeys.of(organization), name());
	}

	/** The shown name, with its parts replaced by their readings. */
	private String spoken() {
		String shown = Texts.line(this.card.displayName(), 255);
		Readings readings = this.card.details().readings();
		if (readings.equals(Readings.EMPTY)) {
			return shown;
		}
		Name name = this.card.fields().name();
		Map<String, String> read = new HashMap<>();
		read.put(name.middle(), readings.middle());
		read.put(name.given(), readings.given());
		read.put(name.family(), readings.family());
		read.putIfAbsent(this.card.fields().organization(), readings.organization());
		read.entrySet()
			.removeIf((part) -> part.getKey().isEmpty() || part.getValue().isEmpty() || !shown.contains(part.getKey()));
		if (read.isEmpty()) {
			// Nothing says which reading comes first, and they are mostly East Asian.
			return name.equals(Name.EMPTY) ? or(Text.join(" ", readings.family(), readings.given()), shown) : shown;
		}
		String parts = read.keySet()
			.stream()
			.sorted(Comparator.comparingInt(String::length).reversed())
			.map(Pattern::quote)
			.collect(Collectors.joining("|"));
		return Pattern.compile(parts)
			.matcher(shown)
			.replaceAll((part) -> Matcher.quoteReplacement(" " + read.get(part.group()) + " "))
			.replaceAll(" +", " ")
			.strip();
	}

	private static String or(String reading, String written) {
		return reading.isEmpty() ? written : reading;
	}

	/** A key ends in a zero, so the second one decides only between equals. */
	private static byte[] joined(byte[] first, byte[] second) {
		int length = Math.min(first.length, MAX_PART);
		byte[] both = Arrays.copyOf(first, length + Math.min(second.length, MAX_PART));
		System.arraycopy(second, 0, both, length, both.length - length);
		return both;
	}

}
