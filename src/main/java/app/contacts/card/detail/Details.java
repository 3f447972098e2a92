package app.contacts.card.detail;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import app.contacts.card.CardDetails;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Property.Parameter;
import app.contacts.card.Text;

/** Reads the details from a card's properties. */
public final class Details {

	private Details() {
	}

	public static CardDetails of(List<Property> properties) {
		Labels labels = new Labels(properties);
		return new CardDetails(nickname(properties), Phonetics.of(properties), department(properties),
				entries(new DateKind(), properties, labels), entries(new RelationKind(), properties, labels),
				entries(new MessagingKind(), properties, labels), entries(new SocialKind(), properties, labels),
				entries(new CustomKind(), properties, labels), preferred(properties, "EMAIL"),
				preferred(properties, "TEL"));
	}

	private static List<Labelled> entries(DetailKind kind, List<Property> properties, Labels labels) {
		List<Labelled> entries = new ArrayList<>();
		for (Property property : properties) {
			Labelled entry = kind.read(property, labels);
			if (entry != null && !entry.value().isEmpty()) {
				entries.add(entry);
			}
		}
		return List.copyOf(entries);
	}

	private static String nickname(List<Property> properties) {
		Set<String> names = new LinkedHashSet<>();
		for (Property property : properties) {
			if (property.is("NICKNAME")) {
				Text.split(property.value(), ',').forEach((name) -> names.add(Text.oneLine(Text.unescape(name))));
			}
			else if (AndroidRow.NICKNAME.matches(property)) {
				names.add(AndroidRow.value(property));
			}
		}
		names.remove("");
		return String.join(", ", names);
	}

	private static String department(List<Property> properties) {
		for (Property property : properties) {
			if (property.is("ORG")) {
				return Text.oneLine(Text.join(", ", property.components(1).stream().skip(1).toArray(String[]::new)));
			}
		}
		return "";
	}

	private static String preferred(List<Property> properties, String name) {
		String best = "";
		int bestRank = Integer.MAX_VALUE;
		for (Property property : properties) {
			if (property.is(name) && rank(property) < bestRank && !property.text().isEmpty()) {
				best = Text.oneLine(property.text()).replaceFirst("(?i)^(?:(?:tel|mailto):\\s*+){1,9}", "");
				bestRank = rank(property);
			}
		}
		return best;
	}

	/** The lower, the more it is preferred: vCard 4 counts from 1. */
	private static int rank(Property property) {
		for (Parameter parameter : property.parameters()) {
			if (parameter.name().equals("TYPE") && parameter.value().equalsIgnoreCase("pref")) {
				return 1;
			}
		}
		String rank = property.parameter("PREF");
		return (!rank.isEmpty() && rank.matches("\\d{1,3}")) ? Integer.parseInt(rank) : Integer.MAX_VALUE;
	}

	static String or(String preferred, String fallback) {
		return preferred.isEmpty() ? fallback : preferred;
	}

}
