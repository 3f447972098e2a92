package app.contacts.card.address;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.LineEdits;
import app.contacts.card.entry.Pairing;

/**
 * Applies an edited list of addresses. What repeats or pins down an address follows it,
 * or goes.
 */
public final class AddressEditor {

	private final Draft draft;

	private final List<AddressLines> all;

	private final LineEdits edits;

	public AddressEditor(Draft draft) {
		this.draft = draft;
		this.all = AddressLines.in(draft.properties(), new Labels(draft.properties()));
		this.edits = new LineEdits(draft);
	}

	public void apply(List<PostalAddress> typed) {
		apply(this.all, typed);
	}

	/** Leaves alone what {@link CardFields} has no room for. */
	public void applyFields(List<Address> typed) {
		List<AddressLines> old = this.all.stream().filter((it) -> it.isField(this.draft.properties())).toList();
		apply(old, PostalAddress.completed(typed, old.stream().map(AddressLines::address).toList()));
	}

	private void apply(List<AddressLines> old, List<PostalAddress> typed) {
		List<Labelled> before = old.stream().map((it) -> it.address().entry()).toList();
		List<PostalAddress> edited = typed.stream().map(PostalAddress::tidy).filter((it) -> !it.isEmpty()).toList();
		List<Labelled> after = edited.stream().map(PostalAddress::entry).toList();
		if (after.equals(before)) {
			return;
		}
		Pairing pairing = new Pairing(before, after);
		List<List<Property>> lines = new ArrayList<>();
		for (int at = 0; at < edited.size(); at++) {
			Integer index = pairing.oldOf(at);
			PostalAddress address = edited.get(at);
			lines.add((index != null) ? changed(old.get(index), address)
					: this.draft.labelled(withAllParts(Property.ofText("ADR", ""), address), address.label()));
		}
		pairing.removed().forEach((index) -> remove(old.get(index)));
		this.edits.fill(old.stream().map(AddressLines::place).sorted().toList(), lines);
		this.edits.finish();
	}

	private void remove(AddressLines old) {
		this.edits.release(line(old.place()));
		if (old.printed() >= 0) {
			this.edits.release(line(old.printed()));
			this.edits.replace(old.printed(), List.of());
		}
	}

	private List<Property> changed(AddressLines old, PostalAddress address) {
		boolean moved = !isSame(old.address(), address);
		boolean relabelled = !old.address().label().equals(address.label());
		Property property = moved
				? withoutStale(withParts(line(old.place()), old.address(), address), old.address(), address)
				: line(old.place());
		List<Property> lines = relabelled ? this.edits.relabelled(property, address.label()) : List.of(property);
		if (old.printed() >= 0) {
			Property printed = line(old.printed());
			if (relabelled) {
				this.edits.release(printed);
				printed = Labels.typed(printed, address.label()).withGroup(lines.get(0).group());
			}
			this.edits.replace(old.printed(),
					List.of(moved ? printed.withValue(Text.escape(address.lines())) : printed));
		}
		return lines;
	}

	/** A one-line field drops the line breaks of a street. That is no edit. */
	private static boolean isSame(PostalAddress old, PostalAddress edited) {
		return IntStream.range(0, old.parts().size())
			.allMatch((at) -> isSame(old.parts().get(at), edited.parts().get(at)));
	}

	private static boolean isSame(String old, String edited) {
		return old.equals(edited) || old.replace("\n", "").equals(edited);
	}

	/** Rewrites only the parts that differ, unless the address came as one line. */
	private static Property withParts(Property property, PostalAddress old, PostalAddress edited) {
		if (!property.is("ADR") || !PostalAddress.of(old.label(), property.components(7)).equals(old)) {
			return withAllParts(property.withName("ADR"), edited);
		}
		Property changed = property;
		for (int at = 0; at < edited.parts().size(); at++) {
			if (!isSame(old.parts().get(at), edited.parts().get(at))) {
				changed = changed.withComponent(at, edited.parts().get(at));
			}
		}
		return changed;
	}

	private static Property withAllParts(Property property, PostalAddress address) {
		return property.withValue(address.parts().stream().map(Text::escape).collect(Collectors.joining(";")));
	}

	private Property withoutStale(Property property, PostalAddress old, PostalAddress edited) {
		Property result = property;
		if (!property.parameter(AddressLines.PRINTED).isEmpty()) {
			result = result.minus(AddressLines.PRINTED).plusText(AddressLines.PRINTED, edited.lines());
		}
		if (!old.street().equals(edited.street()) || !old.city().equals(edited.city())) {
			result = result.minus("GEO");
		}
		if (!old.city().equals(edited.city())) {
			this.edits.dropCompanions(property, "X-APPLE-SUB");
		}
		if (!old.country().isEmpty() && !Countries.areSame(old.country(), edited.country())) {
			this.edits.dropCompanions(property, "X-ABADR");
			result = result.minus("CC").minus("TZ");
		}
		return result;
	}

	private Property line(int place) {
		return this.draft.properties().get(place);
	}

}
