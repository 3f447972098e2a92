package app.contacts.card;

import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import app.contacts.support.Problem;

import static app.contacts.card.Cards.card;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class CardLimitTest {

	/** A card of exactly this size by the limit's measure. */
	private static Card sized(CardLimit limit, int size) {
		return card(switch (limit) {
			case LINES -> "EMAIL:a@x\r\n".repeat(size - 2);
			case TAGS -> "CATEGORIES:a\\,b\r\nCATEGORIES:" + "t,".repeat(size - 2) + "t";
			case NICKNAMES -> "NICKNAME:" + "n,".repeat(size - 1) + "n";
			case PARTS -> "ADR:;;;;;;\r\nORG:" + "o;".repeat(size - 1) + "o";
			case PARAMETERS -> "TEL;TYPE=" + "t,".repeat(size - 1) + "t:1";

			case TEXT -> "FN:A\r\nN:A\r\nNOTE:" + "n".repeat(size - "FNANANOTE".length());
		});
	}

	@ParameterizedTest
	@EnumSource
	void eachLimitIsExactAndStatedAndLetsAnOlderCardShrinkButNotGrow(CardLimit limit) {
		Card over = sized(limit, limit.most() + 2);
		assertThat(CardLimit.areKeptBy(sized(limit, limit.most()))).isTrue();
		assertThatThrownBy(() -> CardLimit.check(sized(limit, limit.most() + 1), sized(limit, limit.most())))
			.hasMessageContaining(String.format(Locale.ENGLISH, "can have %,d ", limit.most()));

		assertThatCode(() -> CardLimit.check(sized(limit, limit.most() + 1), over)).doesNotThrowAnyException();
		int room = (limit == CardLimit.TEXT) ? 1_000 : 0;
		assertThatCode(() -> CardLimit.check(sized(limit, limit.most() + 2 + room), over)).doesNotThrowAnyException();
		assertThatThrownBy(() -> CardLimit.check(sized(limit, limit.most() + 3 + room), over))
			.isInstanceOf(Problem.class);
	}

	@Test
	void aLabelThatManyLinesShareIsReadInPartAndKeptWhole() {
		Card card = card("a.X-ABLabel:" + "l ".repeat(50_000), "a.EMAIL:a@x", "a.EMAIL:b@x");
		assertThat(card.fields().emails()).hasSize(2).allMatch((email) -> email.label().length() <= 1_000);
		assertThat(card.with(card.fields(), card.details())).isEqualTo(card);
	}

	@Test
	void filesAndAGroupsMembersDoNotCountButTextThatClaimsToBeAFileDoes() {
		String large = "A".repeat(1_100_000);
		assertThat(CardLimit.areKeptBy(
				card("PHOTO;ENCODING=b:" + large, "X-SCAN;ENCODING=b:" + large, "MEMBER:urn:uuid:1\r\n".repeat(5_000))))
			.isTrue();
		assertThat(CardLimit.areKeptBy(card("EMAIL;ENCODING=b:" + large))).isFalse();
		assertThat(CardLimit.areKeptBy(card("X-FIELD:data:" + large))).isFalse();
	}

}
