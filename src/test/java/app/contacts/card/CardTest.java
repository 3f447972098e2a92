package app.contacts.card;

import java.nio.charset.StandardCharsets;
import java.util.List;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import ezvcard.Ezvcard;
import org.junit.jupiter.api.Test;

import static app.contacts.card.Cards.card;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

	@Test
	void foldsByOctetsAndNeverInsideACharacter() {
		Card card = card("NOTE:" + "é😀 青".repeat(60));
		assertThat(card.text().lines()).allMatch((line) -> line.getBytes(StandardCharsets.UTF_8).length <= 75)
			.allMatch((line) -> StandardCharsets.UTF_8.newEncoder().canEncode(line));
		assertThat(Card.parse(card.text()).properties()).isEqualTo(card.properties());
	}

	@Test
	void aCardWithoutANameIsNamedByWhatItHas() {
		assertThat(card("N:Brook;Ada", "ORG:Mills").displayName()).isEqualTo("Ada Brook");
		assertThat(card("ORG:Mills;Sales", "EMAIL:a@example.com").displayName()).isEqualTo("Mills");
		assertThat(card("TEL:1", "EMAIL:a@example.com").displayName()).isEqualTo("a@example.com");
		assertThat(Card.of(CardFields.EMPTY).text())
			.isEqualTo("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:\r\nN:;;;;\r\nEND:VCARD\r\n");
	}

	@Test
	void onlyAnEmbeddedImageIsAPhoto() {
		Card linked = card("PHOTO;VALUE=uri:https://example.com/a.gif");
		Photo gif = Photo.of("GIF89a..".getBytes(StandardCharsets.US_ASCII));
		assertThat(linked.photo()).isEmpty();
		assertThat(linked.withPhoto(gif).photo()).contains(gif);
		assertThat(linked.withPhoto(gif).withoutPhoto()).isEqualTo(linked);
		assertThatThrownBy(() -> Photo.of("<svg/>".getBytes(StandardCharsets.US_ASCII)))
			.isInstanceOf(InvalidCardException.class);
	}

	@Test
	void otherDetailsAreReadableAndLeaveOutPlumbing() {
		Card card = card("UID:1", "ORG:Mills;Sales", "a.X-ABDATE:2001-02-03", "a.X-ABLabel:_$!<Anniversary>!$_",
				"X-SHOE-SIZE:38", "KEY;ENCODING=b:AAAA", "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Bo;1;;");
		assertThat(card.otherDetails()).containsExactly(new Labelled("Sales", "Department"),
				new Labelled("3 February 2001", "Anniversary"), new Labelled("38", "Shoe size"),
				new Labelled("Bo", "Nickname"));
	}

	@Test
	void theFingerprintIgnoresBookkeeping() {
		assertThat(card("FN:Ada", "TEL:1").fingerprint())
			.isEqualTo(card("TEL:1", "UID:7", "REV:2024", "PRODID:x", "FN:Ada").fingerprint())
			.isNotEqualTo(card("FN:Ada", "TEL:2").fingerprint());
	}

}
