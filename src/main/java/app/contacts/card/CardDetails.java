package app.contacts.card;

import java.util.List;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.address.PostalAddress;

/**
 * What people see and edit of a card beside its {@link CardFields}, whichever program
 * wrote it. Absent text is empty, never null.
 *
 * @param nickname several are joined by commas
 * @param addresses whole, and also those that are only a PO box or a printed label
 * @param dates all but the birthday, and written like it; labelled as in "anniversary"
 * @param relations names, labelled as in "spouse"
 * @param messaging accounts, labelled with their service
 * @param social profiles as a link or a user name, labelled with their service
 * @param customFields values, labelled with the field's name
 * @param preferredEmail the one of the emails that is marked; empty if none is
 * @param preferredPhone the one of the phones that is marked; empty if none is
 */
public record CardDetails(String nickname, Readings readings, String department, List<PostalAddress> addresses,
		List<Labelled> dates, List<Labelled> relations, List<Labelled> messaging, List<Labelled> social,
		List<Labelled> customFields, String preferredEmail, String preferredPhone) {

	public static final CardDetails EMPTY = new CardDetails("", Readings.EMPTY, "", List.of(), List.of(), List.of(),
			List.of(), List.of(), List.of(), "", "");

	public CardDetails withDates(List<Labelled> dates) {
		return new CardDetails(this.nickname, this.readings, this.department, this.addresses, dates, this.relations,
				this.messaging, this.social, this.customFields, this.preferredEmail, this.preferredPhone);
	}

	/** How the names are pronounced, and so how they are sorted. */
	public record Readings(String given, String middle, String family, String organization) {

		public static final Readings EMPTY = new Readings("", "", "", "");

	}

}
