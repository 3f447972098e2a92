package app.contacts.api;

import java.util.List;
import java.util.function.Function;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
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
		@Nullable List<String> tags, @Nullable String notes) {

	Card applyTo(Card card) {
		CardFields old = card.fields();
		if (this.name != null && this.name.isBlank() && !card.displayName().isEmpty()) {
			throw Problem.invalid("The property 'name' cannot be empty.");
		}
		boolean renamed = this.name != null && !this.name.strip().equals(Texts.line(card.displayName(), 255));
		String formatted = renamed ? text(this.name) : old.formattedName();
		CardFields.Name parts = (this.nameParts != null) ? this.nameParts.toName() : old.name();
		// Phones show the parts and not the name, so a new name needs new parts.
		return FieldRules.apply(card,
				new CardFields(formatted, (renamed && parts.equals(old.name())) ? Names.split(formatted) : parts,
						or(this.organization, old.organization()), or(this.title, old.title()),
						or(this.emails, "emails", Labelled::toField, old.emails()),
						or(this.phones, "phones", Labelled::toField, old.phones()),
						or(this.addresses, "addresses", Address::toField, old.addresses()),
						or(this.urls, "urls", Labelled::toField, old.urls()), or(this.birthday, old.birthday()),
						or(this.tags, "tags", String::strip, old.tags()), or(this.notes, old.notes())));
	}

	private static String or(@Nullable String sent, String old) {
		return (sent != null) ? sent.strip() : old;
	}

	private static <S, T> List<T> or(@Nullable List<S> sent, String property, Function<S, T> convert, List<T> old) {
		return (sent != null)
				? sent.stream().map((item) -> convert.apply(Json.required(item, property + "[]"))).toList() : old;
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

	record Address(@Nullable String label, @Nullable String street, @Nullable String city, @Nullable String region,
			@Nullable String postalCode, @Nullable String country) {

		CardFields.Address toField() {
			return new CardFields.Address(text(this.label), text(this.street), text(this.city), text(this.region),
					text(this.postalCode), text(this.country));
		}

	}

}
