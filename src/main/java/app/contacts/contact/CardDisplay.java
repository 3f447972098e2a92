package app.contacts.contact;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.phone.Dialling;

/** A card as a page shows it. */
public record CardDisplay(CardFields fields, List<CardFields.Labelled> others) {

	public static CardDisplay of(Card card) {
		return new CardDisplay(card.fields(), card.otherDetails());
	}

	public String birthday() {
		return Birthdays.display(this.fields.birthday());
	}

	/** A link only for the web's own schemes: a card could hold "javascript:". */
	public @Nullable String link(String url) {
		if (url.matches("(?i)https?://\\S+")) {
			return url;
		}
		return url.matches("[\\w-]+(\\.[\\w-]+)+(/\\S*)?") ? "https://" + url : null;
	}

	/** Encoded, so that an address cannot add headers or a body to the mail. */
	public String mailto(String address) {
		return "mailto:" + UriUtils.encode(address, StandardCharsets.UTF_8).replace("%40", "@");
	}

	/** Null if there is nothing to dial. */
	public @Nullable String tel(String number) {
		return Dialling.of(number).link();
	}

	public String lines(CardFields.Address address) {
		return Stream
			.of(address.street(), (address.postalCode() + " " + address.city()).strip(), address.region(),
					address.country())
			.filter(StringUtils::hasText)
			.collect(Collectors.joining("\n"));
	}

}
