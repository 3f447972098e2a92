package app.contacts.card;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;

/** Short ways to make and edit cards. */
final class Cards {

	private Cards() {
	}

	static Card card(String... lines) {
		return Card.of(ContentLines.read(String.join("\r\n", lines)));
	}

	static List<String> lines(Card card) {
		return card.properties().stream().map(ContentLines::line).toList();
	}

	/** Edits through a form, which sends CRLF and comes back with this text changed. */
	static Card retyped(Card card, String old, String typed) {
		UnaryOperator<String> edit = (text) -> (text.equals(old) ? typed : text).replace("\n", "\r\n") + " ";
		Function<List<Labelled>, List<Labelled>> each = (entries) -> entries.stream()
			.map((it) -> new Labelled(edit.apply(it.value()), edit.apply(it.label())))
			.toList();
		CardFields fields = card.fields();
		Name name = fields.name();
		return card.with(new CardFields(edit.apply(fields.formattedName()),
				new Name(name.prefix(), edit.apply(name.given()), name.middle(), edit.apply(name.family()),
						name.suffix()),
				edit.apply(fields.organization()), edit.apply(fields.title()), each.apply(fields.emails()),
				each.apply(fields.phones()),
				fields.addresses()
					.stream()
					.map((it) -> new Address(it.label(), edit.apply(it.street()), edit.apply(it.city()), it.region(),
							it.postalCode(), it.country()))
					.toList(),
				each.apply(fields.urls()), edit.apply(fields.birthday()), fields.tags().stream().map(edit).toList(),
				edit.apply(fields.notes())));
	}

}
