package app.contacts.card;

import java.util.List;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import ezvcard.Ezvcard;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class CardTest {

	@Test
	void typedTextCannotAddAPropertyOrACard() {
		String attack = "x\r\nEND:VCARD\r\nBEGIN:VCARD\rTEL:1\0";
		Card card = Card
			.of(new CardFields("", new Name("", attack, "", "Brook", ""), attack, attack,
					List.of(new Labelled(attack, attack)), List.of(), List.of(), List.of(), attack, List.of(attack),
					attack))
			.withUid(attack);
		assertThat(Ezvcard.parse(card.text()).all()).singleElement()
			.satisfies((parsed) -> assertThat(parsed.getTelephoneNumbers()).isEmpty());
		assertThat(card.text()).doesNotContain("\0");
		assertThat(Card.parse(card.text()).fields()).isEqualTo(card.fields());
		assertThat(card.with(card.fields())).isEqualTo(card);
	}

}
