package app.contacts.card.entry;

import java.util.List;
import java.util.stream.IntStream;

import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Property.Parameter;

/** The mark on the email or phone that is to be used first. */
public final class Preference {

	private static final int NONE = Integer.MAX_VALUE;

	private Preference() {
	}

	/** The marked value, or an empty string. */
	public static String of(List<Property> properties, StandardKind kind) {
		String best = "";
		int bestRank = NONE;
		for (Property property : properties) {
			if (property.is(kind.name()) && rank(property) < bestRank && !kind.value(property.text()).isEmpty()) {
				best = kind.value(property.text());
				bestRank = rank(property);
			}
		}
		return best;
	}

	/**
	 * Marks the entry with this value and no other; an empty value takes the mark away.
	 * One that is not there changes nothing.
	 */
	public static void mark(Draft draft, StandardKind kind, String typed) {
		String value = kind.value(typed);
		List<Property> lines = draft.properties();
		int chosen = IntStream.range(0, lines.size())
			.filter((at) -> !value.isEmpty() && lines.get(at).is(kind.name())
					&& kind.value(lines.get(at).text()).equals(value))
			.findFirst()
			.orElse(-1);
		if (!value.equals(of(lines, kind)) && (value.isEmpty() || chosen >= 0)) {
			lines.replaceAll((line) -> line.is(kind.name()) ? unmarked(line) : line);
			if (chosen >= 0) {
				lines.set(chosen, lines.get(chosen).plus("TYPE", "pref"));
			}
		}
	}

	public static Property unmarked(Property property) {
		return property
			.withParameters(property.minus("PREF").parameters().stream().filter((it) -> !isMark(it)).toList());
	}

	/** The lower, the more it is preferred: vCard 4 counts from 1. */
	private static int rank(Property property) {
		if (property.parameters().stream().anyMatch(Preference::isMark)) {
			return 1;
		}
		String rank = property.parameter("PREF");
		return (!rank.isEmpty() && rank.matches("\\d{1,3}")) ? Integer.parseInt(rank) : NONE;
	}

	private static boolean isMark(Parameter parameter) {
		return parameter.name().equals("TYPE") && parameter.value().equalsIgnoreCase("pref");
	}

}
