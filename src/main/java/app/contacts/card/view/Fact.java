package app.contacts.card.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

import app.contacts.card.Birthdays;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.phone.Dialling;

/**
 * One row of a contact's page.
 *
 * @param title what it is, as in "Email"
 * @param link where the value leads, if anywhere
 * @param map where an address lies
 */
public record Fact(String icon, String title, String value, String label, @Nullable String link, boolean preferred,
		@Nullable String map) {

	private static Fact of(String icon, String title, Labelled entry, @Nullable String link) {
		return new Fact(icon, title, entry.value(), entry.label(), link, false, null);
	}

	private static Fact of(String icon, String title, String value) {
		return new Fact(icon, StringUtils.capitalize(title), value, "", null, false, null);
	}

	/** How to reach the contact, then its dates and relations. */
	public static Stream<Fact> main(CardFields fields, CardDetails details) {
		return concat(
				preferring(fields.emails(), details.preferredEmail(),
						(it) -> of("envelope", "Email", it, Links.mail(it.value()))),
				preferring(fields.phones(), details.preferredPhone(),
						(it) -> of("telephone", "Phone", it, Dialling.of(it.value()).link())),
				// Apple writes an account twice, the new way and the old.
				details.messaging()
					.stream()
					.distinct()
					.map((it) -> of("chat-dots", "Messaging", it, Links.account(it))),
				details.addresses()
					.stream()
					.map((it) -> new Fact("geo-alt", "Address", it.lines(), it.label(), null, false, Links.map(it))),
				fields.urls().stream().map((it) -> of("globe", "Web page", it, Links.web(it.value()))),
				details.social().stream().map((it) -> of("link-45deg", "Social", it, Links.account(it))),
				details.relations().stream().distinct().map((it) -> of("people", "Related", it, null)),
				Stream.of(fields.birthday())
					.filter((it) -> !it.isEmpty())
					.map((it) -> of("cake2", "Birthday", Birthdays.display(it))),
				details.dates()
					.stream()
					.distinct()
					.map((it) -> of("calendar-event", or(it.label(), "Date"), Birthdays.display(it.value()))));
	}

	/** Notes, custom fields, and what the form has no field for. */
	public static Stream<Fact> further(CardFields fields, CardDetails details, List<Labelled> others) {
		return concat(
				Stream.of(fields.notes()).filter((it) -> !it.isEmpty()).map((it) -> of("journal-text", "Notes", it)),
				Stream.concat(details.customFields().stream(), others.stream())
					.map((it) -> new Fact("", or(it.label(), "Other"), it.value(), "",
							it.value().contains("://") ? Links.web(it.value()) : null, false, null)));
	}

	/** What a contact's own page has in its heading. */
	public static Stream<Fact> identity(CardFields fields, CardDetails details, String reading) {
		return Stream
			.of(of("person", "Name", fields.formattedName()), of("", "Reading", reading),
					of("", "Nickname", details.nickname()),
					of("", "Organization",
							fields.organization().equalsIgnoreCase(fields.formattedName()) ? ""
									: fields.organization()),
					of("", "Department", details.department()), of("", "Title", fields.title()))
			.filter((it) -> !it.value.isEmpty());
	}

	/** The mark says something only where there is a choice. */
	private static Stream<Fact> preferring(List<Labelled> entries, String preferred, Function<Labelled, Fact> row) {
		return entries.stream()
			.map(row)
			.map((it) -> new Fact(it.icon, it.title, it.value, it.label, it.link,
					entries.size() > 1 && it.value.equals(preferred), null));
	}

	@SafeVarargs
	private static Stream<Fact> concat(Stream<Fact>... streams) {
		Stream<Fact> all = Stream.empty();
		for (Stream<Fact> stream : streams) {
			all = Stream.concat(all, stream);
		}
		return all;
	}

	private static String or(String label, String fallback) {
		return label.isEmpty() ? fallback : label;
	}

}
