package app.contacts.card;

import java.util.List;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;

/** The name to show for a card that does not state one. */
final class Names {

	private Names() {
	}

	static String derived(CardFields fields) {
		String name = spellings(fields.name()).get(0);
		return List.of(name, fields.organization(), firstValue(fields.emails()), firstValue(fields.phones()))
			.stream()
			.filter((candidate) -> !candidate.isEmpty())
			.findFirst()
			.orElse("");
	}

	/** The shown name after an edit: a derived one follows, in the order that it had. */
	static String following(CardFields before, CardFields after) {
		String shown = before.formattedName();
		if (before.name().equals(after.name()) && !before.name().equals(Name.EMPTY)) {
			return shown;
		}
		int spelling = spellings(before.name()).indexOf(shown);
		if (spelling >= 0) {
			return spellings(after.name()).get(spelling);
		}
		return shown.equals(derived(before)) ? derived(after) : shown;
	}

	private static List<String> spellings(Name name) {
		String first = Text.join(" ", name.given(), name.middle());
		return List.of(Text.join(" ", name.prefix(), first, name.family(), name.suffix()),
				Text.join(" ", first, name.family(), name.suffix()), Text.join(" ", first, name.family()),
				Text.join(" ", name.given(), name.family()), Text.join(", ", name.family(), first),
				Text.join(", ", name.family(), name.given()), Text.join(" ", name.family(), first),
				name.family() + name.given());
	}

	private static String firstValue(List<Labelled> entries) {
		return entries.isEmpty() ? "" : entries.get(0).value();
	}

}
