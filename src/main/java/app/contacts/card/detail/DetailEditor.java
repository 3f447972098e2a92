package app.contacts.card.detail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import app.contacts.card.CardDetails;
import app.contacts.card.Draft;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.address.AddressEditor;
import app.contacts.card.entry.EntryEditor;
import app.contacts.card.entry.LineEdits;
import app.contacts.card.entry.Preference;
import app.contacts.card.entry.StandardKind;

/**
 * Writes the details that changed. An entry keeps the spelling that it came in; a new one
 * gets Apple's, which most programs read.
 */
public final class DetailEditor {

	private final Draft draft;

	private final CardDetails before;

	public DetailEditor(Draft draft, CardDetails before) {
		this.draft = draft;
		this.before = before;
	}

	public void apply(CardDetails edited) {
		nickname(Text.oneLine(edited.nickname()));
		Phonetics.write(this.draft, this.before.readings(), edited.readings());
		department(Text.oneLine(edited.department()));
		if (!edited.addresses().equals(this.before.addresses())) {
			new AddressEditor(this.draft).apply(edited.addresses());
		}
		new EntryEditor(this.draft, Details.DATES).apply(edited.dates());
		new EntryEditor(this.draft, Details.RELATIONS).apply(edited.relations());
		new EntryEditor(this.draft, Details.MESSAGING).apply(edited.messaging());
		new EntryEditor(this.draft, Details.SOCIAL).apply(edited.social());
		new EntryEditor(this.draft, Details.CUSTOM).apply(edited.customFields());
		Preference.mark(this.draft, StandardKind.EMAIL, edited.preferredEmail());
		Preference.mark(this.draft, StandardKind.TEL, edited.preferredPhone());
	}

	private void nickname(String edited) {
		if (edited.equals(this.before.nickname())) {
			return;
		}
		String names = escaped(Arrays.asList(edited.split(",", -1)), ",");
		List<Property> lines = this.draft.properties();
		LineEdits edits = new LineEdits(this.draft);
		List<Integer> places = IntStream.range(0, lines.size())
			.filter((at) -> Details.isNickname(lines.get(at)))
			.boxed()
			.toList();
		places.forEach((at) -> edits.release(lines.get(at)));
		edits.fill(places, names.isEmpty() ? List.of()
				: List.of(List.of(this.draft.first("NICKNAME").withGroup("").withValue(names))));
		edits.finish();
	}

	/** Several units are shown joined by commas, and stay several. */
	private void department(String edited) {
		if (edited.equals(this.before.department())) {
			return;
		}
		Property organization = this.draft.first("ORG");
		List<String> parts = organization.components(1);
		boolean several = parts.stream().skip(1).filter((unit) -> !unit.isEmpty()).count() > 1;
		String units = escaped(several ? Arrays.asList(edited.split(", ", -1)) : List.of(edited), ";");
		this.draft
			.setOrRemove(organization.withValue(Text.escape(parts.get(0)) + (units.isEmpty() ? "" : ";" + units)));
	}

	private static String escaped(List<String> values, String separator) {
		return Text.join(separator, values.stream().map((value) -> Text.escape(value.strip())).toArray(String[]::new));
	}

}
