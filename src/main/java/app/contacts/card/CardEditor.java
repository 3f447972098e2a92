package app.contacts.card;

import java.util.List;
import java.util.stream.Collectors;

import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.EntryEditor.Entry;
import app.contacts.card.name.Names;

/** Writes the fields that changed into a card, and leaves every other line alone. */
final class CardEditor {

	private final Draft draft;

	private final CardFields before;

	CardEditor(Card card) {
		this.draft = new Draft(card.properties());
		this.before = card.fields();
	}

	Card apply(CardFields edited) {
		name(edited.name());
		String organization = Text.oneLine(edited.organization());
		if (!organization.equals(this.before.organization())) {
			this.draft.setOrRemove(this.draft.first("ORG").withComponent(0, organization));
		}
		text("TITLE", this.before.title(), Text.oneLine(edited.title()));
		entries(EntryKind.EMAIL, edited.emails());
		entries(EntryKind.TEL, edited.phones());
		new EntryEditor(this.draft, EntryKind.ADR).apply(edited.addresses().stream().map(CardEditor::entry).toList());
		entries(EntryKind.URL, edited.urls());
		birthday(Text.oneLine(edited.birthday()));
		tags(Fields.tidyTags(edited.tags()));
		text("NOTE", this.before.notes(), Text.tidy(edited.notes()));
		formattedName(Text.oneLine(edited.formattedName()));
		return this.draft.toCard();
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
		String name = typed.equals(old) ? Names.following(this.before, after) : typed;
		name = name.isEmpty() ? Names.derived(after) : name;
		if (!name.equals(old)) {
			this.draft.set(this.draft.first("FN").withValue(Text.escape(name)));
		}
	}

	private void text(String name, String old, String edited) {
		if (!edited.equals(old)) {
			this.draft.setOrRemove(this.draft.first(name).withValue(Text.escape(edited)));
		}
	}

	private void entries(EntryKind kind, List<Labelled> edited) {
		new EntryEditor(this.draft, kind)
			.apply(edited.stream().map((entry) -> new Entry(List.of(entry.value()), entry.label())).toList());
	}

	private static Entry entry(Address address) {
		return new Entry(
				List.of(address.street(), address.city(), address.region(), address.postalCode(), address.country()),
				address.label());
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
