package app.contacts.card;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Property.Parameter;
import app.contacts.card.address.AddressEditor;
import app.contacts.card.detail.DetailEditor;
import app.contacts.card.entry.EntryEditor;
import app.contacts.card.entry.StandardKind;
import app.contacts.card.name.Names;

/** Writes the fields that changed into a card, and leaves every other line alone. */
final class CardEditor {

	private final Draft draft;

	private final Card card;

	private final CardFields before;

	CardEditor(Card card) {
		this.card = card;
		this.draft = new Draft(card.properties());
		this.before = card.fields();
	}

	Card apply(CardFields edited) {
		fields(edited, edited.addresses());
		return this.draft.toCard();
	}

	Card apply(CardFields fields, CardDetails details) {
		fields(fields, details.addresses().equals(this.card.details().addresses()) ? fields.addresses()
				: this.before.addresses());
		new DetailEditor(this.draft, this.card.details()).apply(details);
		return this.draft.toCard();
	}

	private void fields(CardFields edited, List<Address> addresses) {
		name(edited.name());
		String organization = Text.oneLine(edited.organization());
		if (!organization.equals(this.before.organization())) {
			this.draft.setOrRemove(this.draft.first("ORG").withComponent(0, organization));
		}
		text("TITLE", this.before.title(), Text.oneLine(edited.title()));
		new EntryEditor(this.draft, StandardKind.EMAIL).apply(edited.emails());
		new EntryEditor(this.draft, StandardKind.TEL).apply(edited.phones());
		new AddressEditor(this.draft).applyFields(addresses);
		new EntryEditor(this.draft, StandardKind.URL).apply(edited.urls());
		birthday(Text.oneLine(edited.birthday()));
		tags(Fields.tidyTags(edited.tags()));
		text("NOTE", this.before.notes(), Text.tidy(edited.notes()));
		formattedName(Text.oneLine(edited.formattedName()));
	}

	Card applyTags(List<String> tags) {
		tags(Fields.tidyTags(tags));
		return this.draft.toCard();
	}

	private void name(Name edited) {
		List<String> old = components(this.before.name());
		List<String> parts = components(edited);
		for (int at = 0; at < parts.size(); at++) {
			String part = Text.oneLine(parts.get(at));
			if (!part.equals(old.get(at))) {
				this.draft.set(this.draft.first("N").withComponent(at, part));
			}
		}
	}

	private static List<String> components(Name name) {
		return List.of(name.family(), name.given(), name.middle(), name.prefix(), name.suffix());
	}

	private void formattedName(String typed) {
		String old = this.before.formattedName();
		CardFields after = Fields.of(this.draft.properties());
		if (!after.name().equals(this.before.name())) {
			this.draft.properties().replaceAll((property) -> refiled(property, after.name()));
		}
		String name = typed.equals(old) ? Names.following(this.before, after) : typed;
		name = name.isEmpty() ? Names.derived(after) : name;
		if (!name.equals(old)) {
			this.draft.set(this.draft.first("FN").withValue(Text.escape(name)));
		}
	}

	/** Some programs repeat the name where they say how to file it. */
	private Property refiled(Property property, Name name) {
		UnaryOperator<String> renamed = (text) -> Names.renamed(text, this.before.name(), name);
		if (property.is("SORT-STRING") || property.is("X-EVOLUTION-FILE-AS")) {
			String text = renamed.apply(property.text());
			return text.equals(property.text()) ? property : property.withValue(Text.escape(text));
		}
		return !property.is("N") ? property
				: property.withParameters(property.parameters()
					.stream()
					.map((it) -> it.name().equals("SORT-AS") ? new Parameter(it.name(), renamed.apply(it.value())) : it)
					.toList());
	}

	private void text(String name, String old, String edited) {
		if (!edited.equals(old)) {
			this.draft.setOrRemove(this.draft.first(name).withValue(Text.escape(edited)));
		}
	}

	private void birthday(String typed) {
		String old = this.before.birthday();
		if (!typed.equals(old) && !Birthdays.parse(typed).orElse(typed).equals(old)) {
			this.draft.setOrRemove(Birthdays.write(this.draft.first("BDAY"), typed));
		}
	}

	private void tags(List<String> tags) {
		if (!tags.equals(this.before.tags())) {
			Property first = this.draft.first("CATEGORIES");
			this.draft.removeAll("CATEGORIES");
			this.draft.setOrRemove(first.withValue(tags.stream().map(Text::escape).collect(Collectors.joining(","))));
		}
	}

}
