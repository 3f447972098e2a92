package app.contacts.card;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static app.contacts.card.Cards.card;
import static app.contacts.card.Cards.lines;
import static org.assertj.core.api.Assertions.assertThat;

class CardMergingTest {

	private static List<String> merged(String kept, String other) {
		List<String> lines = lines(
				card(("FN:Jana~" + kept).split("~")).mergedWith(card(("FN:Jana~" + other).split("~"))));
		return lines.subList(2, lines.size());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			TEL:+49 171 5550142          | TEL:0171 5550142
			TEL:+49 171 5550142          | TEL:0171/555 01 42
			TEL:+1 202 555 0143          | TEL:(202) 555-0143
			TEL:+1 202 555 0143          | TEL:1-202-555-0143
			TEL:+1 202 555 0143 x27      | TEL:202-555-0143 ext. 27
			TEL:+7 495 555 01 43         | TEL:8 (495) 555-01-43
			TEL:+39 06 5555 0143         | TEL:06 5555 0143
			TEL:+966 55 501 4277         | TEL:٠٥٥٥٠١٤٢٧٧
			BDAY:1980-04-23              | BDAY:--04-23
			BDAY:1980-04-23              | BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23
			BDAY:1980-04-23              | BDAY:1980
			ANNIVERSARY:2001-02-03       | ANNIVERSARY:--0203
			ORG:Mills;Sales              | ORG:Mills
			""")
	void theFullerOfTwoSpellingsStaysWhicheverContactHadIt(String fuller, String poorer) {
		assertThat(merged(fuller, poorer)).containsExactly(fuller);
		assertThat(merged(poorer, fuller)).containsExactly(fuller);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			TEL:+49 (0)171 5550142       | TEL:0049 171 5550142
			ANNIVERSARY:2001-02-03       | a.X-ABDATE:2001-02-03~a.X-ABLabel:_$!<Anniversary>!$_
			X-SKYPE:jana                 | IMPP:skype:jana
			""")
	void ofTwoEqualSpellingsTheKeptContactsStays(String kept, String other) {
		assertThat(merged(kept, other)).containsExactly(kept);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			TEL:+49 171 5550142          | TEL:+44 171 5550142
			TEL:+49 171 5550142          | TEL:5550142
			TEL:+1 202 555 0143 x27      | TEL:+1 202 555 0143 x28
			TEL:+1 202 555 0143          | TEL:+1 202 555 0143 x27
			TEL:202 555 0143             | TEL:202 555 0143 / 202 555 0144
			TEL:202 555 0143             | TEL:202 555 0143 (evenings)
			BDAY:1980-04-23              | BDAY:--04-24
			BDAY:1980-04-23              | BDAY:1981-04-23
			ORG:Mills;Sales              | ORG:Mills;Stores
			""")
	void whatDiffersIsKeptTwice(String kept, String other) {
		assertThat(merged(kept, other)).hasSize(2).contains(kept);
	}

	@Test
	void aNumberKeepsItsLabelAndTheKeptContactItsChoice() {
		assertThat(merged("TEL:0171 5550142~EMAIL;TYPE=pref:a@x", "TEL;TYPE=CELL:+49 171 5550142~EMAIL;TYPE=pref:b@x"))
			.containsExactly("TEL;TYPE=CELL:+49 171 5550142", "EMAIL;TYPE=pref:a@x", "EMAIL:b@x");
	}

}
