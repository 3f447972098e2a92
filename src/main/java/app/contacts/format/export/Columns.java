package app.contacts.format.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;

/** How a program lays out a contact as a row. */
interface Columns {

	List<String> ENTRY = List.of("Label", "Value");

	List<String> headers();

	/** One for each header. */
	List<String> cells(Card card);

	/** "Phone 1 - Label", "Phone 1 - Value", "Phone 2 - Label" and so on. */
	static List<String> numbered(String kind, int count, List<String> parts) {
		return IntStream.rangeClosed(1, count)
			.boxed()
			.flatMap((number) -> parts.stream().map((part) -> kind + " " + number + " - " + part))
			.toList();
	}

	/** For programs without a column for the whole name, which then is the first name. */
	static Name nameParts(Card card) {
		CardFields fields = card.fields();
		boolean personal = Stream
			.of(Stream.of(fields.organization()), fields.emails().stream().map(Labelled::value),
					fields.phones().stream().map(Labelled::value))
			.flatMap(Function.identity())
			.noneMatch(fields.formattedName()::equals);
		return (fields.name().equals(Name.EMPTY) && personal) ? new Name("", fields.formattedName(), "", "", "")
				: fields.name();
	}

}
