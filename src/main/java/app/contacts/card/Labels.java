package app.contacts.card;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

import app.contacts.card.Property.Parameter;
import app.contacts.support.Texts;

/** The labels of one card in plain words, from TYPE parameters and Apple's groups. */
public final class Labels {

	/** Types that say nothing to a reader. They outlive a change of label. */
	private static final Set<String> TECHNICAL = Set.of("", "internet", "x400", "voice", "pref", "postal", "parcel",
			"dom", "intl");

	private static final Set<String> PLACES = Set.of("home", "work", "other");

	private static final Set<String> PHONES = Set.of("mobile", "fax", "pager", "main", "car", "isdn", "home fax",
			"work fax", "other fax", "home mobile", "work mobile");

	/** One label can stand for every line of its group, and is repeated with each. */
	private static final int LONGEST = 1_000;

	private final Map<String, String> byGroup = new HashMap<>();

	public Labels(List<Property> properties) {
		for (Property property : properties) {
			if (property.is(Property.LABEL) && !property.group().isEmpty() && !property.text().isEmpty()) {
				this.byGroup.putIfAbsent(property.groupKey(), plain(cut(property.text())));
			}
		}
	}

	private static String cut(String label) {
		return (label.length() > LONGEST) ? Texts.line(label, LONGEST) : label;
	}

	/** The label of the property, or an empty string. */
	public String of(Property property) {
		String custom = this.byGroup.get(property.groupKey());
		return (custom != null) ? custom : plain(fromTypes(property));
	}

	/** A label as it reads once it is stored. */
	public static String plain(String label) {
		String text = Text.oneLine(label);
		if (text.startsWith("_$!<") && text.endsWith(">!$_")) {
			return text.substring(4, text.length() - 4).replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT);
		}
		String lower = text.toLowerCase(Locale.ROOT);
		return (PLACES.contains(lower) || PHONES.contains(lower)) ? lower : text;
	}

	private static String fromTypes(Property property) {
		Deque<String> words = new ArrayDeque<>(4);
		Set<String> seen = new HashSet<>(4);
		for (Parameter parameter : property.parameters()) {
			String word = isLabel(parameter) ? word(parameter.value()) : "";
			if (!word.isEmpty() && seen.add(word)) {
				if (PLACES.contains(word)) {
					words.addFirst(word);
				}
				else {
					words.addLast(word);
				}
			}
		}
		// Apple writes TYPE=IPHONE,CELL for its own phones.
		return seen.contains("iphone") ? "iPhone" : String.join(" ", words);
	}

	private static String word(String type) {
		String lower = type.toLowerCase(Locale.ROOT);
		if (lower.startsWith("x-")) {
			return type.substring(2);
		}
		return lower.equals("cell") ? "mobile" : lower;
	}

	private static boolean isLabel(Parameter parameter) {
		return parameter.name().equals("TYPE") && !TECHNICAL.contains(parameter.value().toLowerCase(Locale.ROOT));
	}

	/** Whether TYPE parameters can say this label. */
	static boolean isStandard(Property property, String label) {
		return label.isEmpty() || PLACES.contains(label) || (property.is("TEL") && PHONES.contains(label));
	}

	/** The property with the types of this label in place of those of its old one. */
	public static Property typed(Property property, String label) {
		List<Parameter> parameters = new ArrayList<>(property.parameters());
		parameters.removeIf(Labels::isLabel);
		if (!label.isEmpty() && isStandard(property, label)) {
			for (String word : label.split(" ", -1)) {
				parameters.add(new Parameter("TYPE", word.equals("mobile") ? "CELL" : word.toUpperCase(Locale.ROOT)));
			}
		}
		return property.withParameters(parameters);
	}

}
