package app.contacts.api;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.address.PostalAddress;
import app.contacts.card.name.Names;
import app.contacts.contact.FieldRules;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * A contact as the API takes it. What is left out stays as it is, so a script that knows
 * only some of the fields cannot wipe the others.
 */
@JsonIgnoreProperties({ "id", "book", "permissions" })
record ContactInput(@Nullable String name, @Nullable String organization, @Nullable List<Labelled> emails,
		@Nullable List<Labelled> phones, @Nullable NameParts nameParts, @Nullable String title,
		@Nullable List<Address> addresses, @Nullable List<Labelled> urls, @Nullable String birthday,
		@Nullable List<String> tags, @Nullable String notes, @Nullable String nickname, @Nullable Readings readings,
		@Nullable String department, @Nullable List<Labelled> dates, @Nullable List<Labelled> relations,
		@Nullable List<Labelled> messaging, @Nullable List<Labelled> social, @Nullable List<Labelled> customFields,
		@Nullable String preferredEmail, @Nullable String preferredPhone) {

	Card applyTo(Card card) {
		return FieldRules.apply(card, fields(card), details(card.details()));
	}

	private CardFields fields(Card card) {
		CardFields old = card.fields();
		// A GET gives the name as lists have it: on one line, and cut.
		boolean renamed = this.name != null && !this.name.strip().equals(Texts.line(card.displayName(), 255).strip());
		if (renamed && text(this.name).isEmpty()) {
			throw Problem.invalid("The property 'name' cannot be empty.");
		}
		String formatted = renamed ? text(this.name) : old.formattedName();
		CardFields.Name parts = (this.nameParts != null) ? this.nameParts.toName() : old.name();
		// Phones show the parts and not the name, so a new name needs new parts.
		return new CardFields(formatted, (renamed && parts.equals(old.name())) ? Names.split(formatted) : parts,
				or(this.organization, old.organization()), or(this.title, old.title()),
				or(this.emails, "emails", old.emails()), or(this.phones, "phones", old.phones()), old.addresses(),
				or(this.urls, "urls", old.urls()), or(this.birthday, old.birthday()),
				(this.tags != null) ? each(this.tags, "tags", String::strip) : old.tags(), or(this.notes, old.notes()));
	}

	private CardDetails details(CardDetails old) {
		return new CardDetails(or(this.nickname, old.nickname()),
				(this.readings != null) ? this.readings.applyTo(old.readings()) : old.readings(),
				or(this.department, old.department()),
				(this.addresses != null) ? whole(this.addresses, old.addresses()) : old.addresses(),
				or(this.dates, "dates", old.dates()), or(this.relations, "relations", old.relations()),
				or(this.messaging, "messaging", old.messaging()), or(this.social, "social", old.social()),
				or(this.customFields, "customFields", old.customFields()),
				or(this.preferredEmail, old.preferredEmail()), or(this.preferredPhone, old.preferredPhone()));
	}

	/** A script that knows no flat and no PO box leaves them to their address. */
	private static List<PostalAddress> whole(List<Address> sent, List<PostalAddress> old) {
		List<CardFields.Address> plain = each(sent, "addresses", Address::toField);
		List<PostalAddress> completed = PostalAddress.completed(plain, old);
		return IntStream.range(0, sent.size())
			.mapToObj((at) -> PostalAddress.of(plain.get(at))
				.with(or(sent.get(at).poBox(), completed.get(at).poBox()),
						or(sent.get(at).extended(), completed.get(at).extended())))
			.toList();
	}

	private static String or(@Nullable String sent, String old) {
		return (sent != null) ? sent.strip() : old;
	}

	private static List<CardFields.Labelled> or(@Nullable List<Labelled> sent, String property,
			List<CardFields.Labelled> old) {
		return (sent != null) ? each(sent, property, Labelled::toField) : old;
	}

	private static <S, T> List<T> each(List<S> sent, String property, Function<S, T> convert) {
		return sent.stream().map((item) -> convert.apply(Json.required(item, property + "[]"))).toList();
	}

	private static String text(@Nullable String sent) {
		return or(sent, "");
	}

	record Labelled(@Nullable String value, @Nullable String label) {

		CardFields.Labelled toField() {
			return new CardFields.Labelled(Json.required(this.value, "value").strip(), text(this.label));
		}

	}

	record NameParts(@Nullable String prefix, @Nullable String given, @Nullable String middle, @Nullable String family,
			@Nullable String suffix) {

		CardFields.Name toName() {
			return new CardFields.Name(text(this.prefix), text(this.given), text(this.middle), text(this.family),
					text(this.suffix));
		}

	}

	record Readings(@Nullable String given, @Nullable String middle, @Nullable String family,
			@Nullable String organization) {

		CardDetails.Readings applyTo(CardDetails.Readings old) {
			return new CardDetails.Readings(or(this.given, old.given()), or(this.middle, old.middle()),
					or(this.family, old.family()), or(this.organization, old.organization()));
		}

	}

	record Address(@Nullable String label, @Nullable String poBox, @Nullable String extended, @Nullable String street,
			@Nullable String city, @Nullable String region, @Nullable String postalCode, @Nullable String country) {

		CardFields.Address toField() {
			return new CardFields.Address(text(this.label), text(this.street), text(this.city), text(this.region),
					text(this.postalCode), text(this.country));
		}

	}

}
