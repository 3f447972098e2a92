package app.contacts.card.address;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;

/**
 * Where a card holds an address: in an {@code ADR}, in a printed {@code LABEL}, or in
 * both.
 *
 * @param place the index of the {@code ADR}, or of a {@code LABEL} that stands alone
 * @param printed the index of the {@code LABEL} that repeats the {@code ADR}; -1 if there
 * is none
 */
public record AddressLines(PostalAddress address, int place, int printed) {

	static final String PRINTED = "LABEL";

	/** Of more possible pairs than this, the words are not compared. */
	private static final int MOST_COMPARISONS = 2_500;

	private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

	/** More than a flat or a PO box would be. */
	private static final Pattern WHOLE_ADDRESS = Pattern.compile("[,\\n]|(?:\\s\\S++){4}");

	/** The addresses of a card: those with an {@code ADR} first. */
	public static List<AddressLines> in(List<Property> properties, Labels labels) {
		List<AddressLines> addresses = structured(properties, labels);
		List<AddressLines> printed = find(properties, PRINTED, (line) -> oneLine(labels.of(line), line.text()));
		if (!printed.isEmpty()) {
			attach(printed, addresses, (it) -> properties.get(it.place).groupKey());
			attachByWords(printed, addresses);
			attach(printed, addresses, (it) -> ":" + it.address.label());
			if (printed.size() == 1 && addresses.size() == 1 && printed.get(0).address.label().isEmpty()) {
				attach(printed, addresses, (it) -> "any");
			}
			addresses.addAll(printed);
		}
		return addresses;
	}

	/** Those that {@link CardFields} has room for. */
	public static List<Address> asFields(List<Property> properties, Labels labels) {
		return structured(properties, labels).stream()
			.filter((it) -> it.isField(properties))
			.map((it) -> it.address.withoutFlatAndBox())
			.toList();
	}

	boolean isField(List<Property> properties) {
		return properties.get(this.place).is("ADR") && !this.address.with("", "").isEmpty();
	}

	/** Whether the printed form has words that the parts lack. */
	public boolean printedSaysMore(List<Property> properties) {
		return this.printed >= 0
				&& !words(this.address.lines()).containsAll(words(properties.get(this.printed).text()));
	}

	private static List<AddressLines> structured(List<Property> properties, Labels labels) {
		return find(properties, "ADR", (line) -> read(line, labels.of(line)));
	}

	private static List<AddressLines> find(List<Property> properties, String name,
			Function<Property, PostalAddress> reader) {
		List<AddressLines> found = new ArrayList<>();
		for (int place = 0; place < properties.size(); place++) {
			if (properties.get(place).is(name)) {
				found.add(new AddressLines(reader.apply(properties.get(place)), place, -1));
			}
		}
		found.removeIf((it) -> it.address.isEmpty());
		return found;
	}

	/**
	 * Programs that have an address only as one line put it in the first part, the
	 * second, or a parameter.
	 */
	private static PostalAddress read(Property property, String label) {
		List<String> parts = property.components(7);
		PostalAddress address = PostalAddress.of(label, parts);
		if (address.isEmpty()) {
			return oneLine(label, Text
				.unescape(property.parameter(PRINTED).replace("^n", "\n").replace("^'", "\"").replace("^^", "^")));
		}
		if (!address.with("", "").isEmpty() || (!parts.get(0).isEmpty() && !parts.get(1).isEmpty())) {
			return address;
		}
		String line = parts.get(0) + parts.get(1);
		return (property.components(1).size() == 1 || WHOLE_ADDRESS.matcher(line).find()) ? oneLine(label, line)
				: address;
	}

	private static PostalAddress oneLine(String label, String line) {
		return PostalAddress.of(label, List.of("", "", line, "", "", "", ""));
	}

	/**
	 * Moves each printed form to the first address that has none yet and has the same
	 * key, unless that is empty.
	 */
	private static void attach(List<AddressLines> printed, List<AddressLines> addresses,
			Function<AddressLines, String> key) {
		Map<String, Queue<Integer>> single = new HashMap<>();
		for (int at = 0; at < addresses.size(); at++) {
			if (addresses.get(at).printed < 0) {
				single.computeIfAbsent(key.apply(addresses.get(at)), (it) -> new ArrayDeque<>(1)).add(at);
			}
		}
		single.remove("");
		printed.removeIf((form) -> {
			Queue<Integer> fitting = single.get(key.apply(form));
			return fitting != null && !fitting.isEmpty() && attachTo(fitting.remove(), form, addresses);
		});
	}

	private static void attachByWords(List<AddressLines> printed, List<AddressLines> addresses) {
		if ((long) printed.size() * addresses.size() > MOST_COMPARISONS) {
			return;
		}
		List<Set<String>> telling = addresses.stream()
			.map((it) -> words(it.address.street() + " " + it.address.city()))
			.toList();
		printed.removeIf((form) -> {
			Set<String> words = words(form.address.street());
			return IntStream.range(0, addresses.size())
				.boxed()
				.filter((at) -> addresses.get(at).printed < 0 && !telling.get(at).isEmpty()
						&& words.containsAll(telling.get(at)))
				.min(Comparator.comparing((at) -> !addresses.get(at).address.label().equals(form.address.label())))
				.map((at) -> attachTo(at, form, addresses))
				.orElse(false);
		});
	}

	private static boolean attachTo(int at, AddressLines form, List<AddressLines> addresses) {
		addresses.set(at, new AddressLines(addresses.get(at).address, addresses.get(at).place, form.place));
		return true;
	}

	private static Set<String> words(String text) {
		return WORD.matcher(text.toLowerCase(Locale.ROOT))
			.results()
			.map(MatchResult::group)
			.collect(Collectors.toSet());
	}

}
