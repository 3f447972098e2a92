package app.contacts.contact;

import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.CardLimit;
import app.contacts.card.Text;
import app.contacts.card.address.PostalAddress;
import app.contacts.card.name.Names;
import app.contacts.card.phone.Dialling;
import app.contacts.card.view.Fact;
import app.contacts.card.view.Links;

/**
 * A card as a page shows it. Of one that is older than the {@link CardLimit limits}, it
 * shows as much as they allow.
 *
 * @param others what neither the fields nor the details cover
 */
public record CardDisplay(CardFields fields, List<Labelled> others, CardDetails details) {

	public CardDisplay(CardFields fields, List<Labelled> others) {
		this(fields, others, CardDetails.EMPTY);
	}

	public static CardDisplay of(Card card) {
		return new CardDisplay(card.fields(), card.remainingDetails(), card.details());
	}

	/**
	 * Title, department and organization, without a company's name that is the heading
	 * already.
	 */
	public String position() {
		String organization = this.fields.organization();
		return Text.join(" · ", this.fields.title(), this.details.department(),
				organization.equalsIgnoreCase(this.fields.formattedName()) ? "" : organization);
	}

	/** How the names are pronounced, where that is not how they are written. */
	public String reading() {
		Readings readings = this.details.readings();
		Name name = this.fields.name();
		Name spoken = new Name("", unless(readings.given(), name.given()), unless(readings.middle(), name.middle()),
				unless(readings.family(), name.family()), "");
		return Text.join(" · ", Names.whole(spoken), unless(readings.organization(), this.fields.organization()));
	}

	private static String unless(String reading, String written) {
		return reading.equalsIgnoreCase(written) ? "" : reading;
	}

	/**
	 * The rows above the tags; with the names first for a page that has no heading for
	 * them.
	 */
	public List<Fact> mainFacts(boolean named) {
		Stream<Fact> names = named ? Fact.identity(this.fields, this.details, reading()) : Stream.empty();
		return Stream.concat(names, Fact.main(this.fields, this.details).limit(CardLimit.LINES.most())).toList();
	}

	public List<Fact> furtherFacts() {
		return Fact.further(this.fields, this.details, this.others).limit(CardLimit.LINES.most()).toList();
	}

	public List<String> tags() {
		return this.fields.tags().stream().limit(CardLimit.TAGS.most()).toList();
	}

	/** Whether rows or tags are left out. */
	public boolean isCut() {
		return this.fields.tags().size() > CardLimit.TAGS.most()
				|| Stream.of(Fact.main(this.fields, this.details), Fact.further(this.fields, this.details, this.others))
					.anyMatch((facts) -> facts.limit(CardLimit.LINES.most() + 1L).count() > CardLimit.LINES.most());
	}

	public String birthday() {
		return Birthdays.display(this.fields.birthday());
	}

	public @Nullable String link(String url) {
		return Links.web(url);
	}

	public String mailto(String address) {
		return Links.mail(address);
	}

	/** Null if there is nothing to dial. */
	public @Nullable String tel(String number) {
		return Dialling.of(number).link();
	}

	public String lines(CardFields.Address address) {
		return PostalAddress.of(address).lines();
	}

}
