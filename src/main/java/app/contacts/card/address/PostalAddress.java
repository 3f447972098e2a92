package app.contacts.card.address;

import java.util.ArrayList;
import java.util.List;

import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Text;
import app.contacts.card.entry.Pairing;

/**
 * An address with all its parts. One that came as a single line has that line as its
 * street.
 *
 * @param extended the flat, floor or building
 */
public record PostalAddress(String label, String poBox, String extended, String street, String city, String region,
		String postalCode, String country) {

	public static final PostalAddress EMPTY = new PostalAddress("", "", "", "", "", "", "", "");

	/** Of parts in the order of a vCard's {@code ADR}. */
	static PostalAddress of(String label, List<String> parts) {
		return new PostalAddress(Labels.plain(label), Text.oneLine(parts.get(0)), Text.oneLine(parts.get(1)),
				Text.tidy(parts.get(2)), Text.oneLine(parts.get(3)), Text.oneLine(parts.get(4)),
				Text.oneLine(parts.get(5)), Text.oneLine(parts.get(6)));
	}

	public static PostalAddress of(Address address) {
		return new PostalAddress(address.label(), "", "", address.street(), address.city(), address.region(),
				address.postalCode(), address.country());
	}

	/**
	 * Edited addresses that have no word on flat and PO box, each with those of the old
	 * one that it resembles.
	 */
	public static List<PostalAddress> completed(List<Address> edited, List<PostalAddress> old) {
		List<PostalAddress> typed = edited.stream().map((address) -> of(address).tidy()).toList();
		Pairing pairing = new Pairing(old.stream().map((address) -> address.with("", "").entry()).toList(),
				typed.stream().map(PostalAddress::entry).toList());
		List<PostalAddress> completed = new ArrayList<>();
		for (int at = 0; at < typed.size(); at++) {
			Integer index = pairing.oldOf(at);
			PostalAddress from = (index != null) ? old.get(index) : EMPTY;
			// An empty address stands only for one that has nothing but a flat or a PO
			// box.
			boolean cleared = typed.get(at).isEmpty() && !from.with("", "").isEmpty();
			completed.add(cleared ? EMPTY : typed.get(at).with(from.poBox, from.extended));
		}
		return completed;
	}

	public PostalAddress with(String poBox, String extended) {
		return new PostalAddress(this.label, poBox, extended, this.street, this.city, this.region, this.postalCode,
				this.country);
	}

	public Address withoutFlatAndBox() {
		return new Address(this.label, this.street, this.city, this.region, this.postalCode, this.country);
	}

	/** In the order of a vCard's {@code ADR}. */
	public List<String> parts() {
		return List.of(this.poBox, this.extended, this.street, this.city, this.region, this.postalCode, this.country);
	}

	public boolean isEmpty() {
		return parts().stream().allMatch(String::isEmpty);
	}

	/** As on an envelope in its country. */
	public String lines() {
		return AddressLayout.lines(this);
	}

	PostalAddress tidy() {
		return of(this.label, parts());
	}

	Labelled entry() {
		return new Labelled(String.join("\n", parts()), this.label);
	}

}
