package app.contacts.card;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.address.PostalAddress;

import static app.contacts.card.Cards.card;
import static app.contacts.card.Cards.lines;
import static org.assertj.core.api.Assertions.assertThat;

class DetailEditingTest {

	private static final String FRAME = "FN:Ida~N:Marsh;Ida;;;~";

	/** Edits a card of the first lines until it reads like one of the second. */
	private static Card edited(String before, String like) {
		Card model = card((FRAME + like).split("~"));
		Card card = card((FRAME + before).split("~"));
		Card edited = Card.parse(card.with(model.fields(), model.details()).text());
		assertThat(edited.details()).isEqualTo(model.details());
		return edited;
	}

	private static void assertLines(Card card, String expected) {
		assertThat(lines(card)).containsExactlyInAnyOrder((FRAME + expected).split("~"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "NICKNAME:Peggy,Meg", "ORG:;Sales", "X-PHONETIC-LAST-NAME:もりた~X-PHONETIC-ORG:あお",
			"item1.X-ABDATE:2001-02-03~item1.X-ABLabel:_$!<Anniversary>!$_",
			"item1.X-ABDATE;X-APPLE-OMIT-YEAR=1604:1604-02-03~item1.X-ABLabel:Name day",
			"item1.X-ABRELATEDNAMES:Ole~item1.X-ABLabel:_$!<Spouse>!$_", "IMPP;X-SERVICE-TYPE=XMPP:xmpp:a@b.example",
			"IMPP;X-SERVICE-TYPE=Matrix:x-apple:@ida:example.org", "IMPP:x-apple:ida%20m",
			"X-SOCIALPROFILE;TYPE=linkedin:https://l.example/ida", "X-SOCIALPROFILE;TYPE=github;X-USER=ida:x-apple:ida",
			"X-FIELD;X-LABEL=\"Size, m^^2\":38\\nwide", "EMAIL:a@x~EMAIL;TYPE=pref:b@x",
			"ADR;TYPE=HOME:77;Flat 4B;18 Larch Row;Leeds;;;" })
	void aNewDetailIsWrittenAsPhonesReadItAndGoesWithoutATrace(String lines) {
		assertLines(edited("", lines), lines);
		assertLines(edited(lines, ""), "");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;2011-06-18;0;Exam;; | 2011 | 2012
			X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;Ole;14;;;                | Ole  | Per
			ANNIVERSARY;X-ID=7:2001-02-03                                              | 2001 | 2002
			a.X-ABRELATEDNAMES;TYPE=pref:Ole~a.X-ABLabel:_$!<Spouse>!$_                | Ole  | Per
			X-MS-MANAGER:Ole                                                           | Ole  | Per
			IMPP;X-SERVICE-TYPE=Skype;TYPE=HOME:skype:ada                              | ada  | bo
			X-JABBER;TYPE=WORK:ada@x                                                   | ada  | bo
			X-CUSTOM2:38                                                               | 38   | 39
			NICKNAME;LANGUAGE=en:Meg                                                   | Meg  | Bo
			ORG;X-ID=1:Mills;Sales;North                                               | North | South
			ADR;TYPE=HOME:;;1 Larch Row;Leeds;;;~LABEL;TYPE=HOME:1 Larch Row\\nLeeds   | Leeds | York
			""")
	void anEditedValueKeepsItsSpellingAndItsParameters(String lines, String old, String typed) {
		assertLines(edited(lines, lines.replace(old, typed)), lines.replace(old, typed));
		assertLines(edited(lines, lines), lines);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			EMAIL;TYPE=WORK,PREF:a@x~EMAIL:b@x                      | EMAIL;TYPE=WORK:a@x~EMAIL;TYPE=pref:b@x
			TEL;PREF=2:1~TEL;PREF=3:2                               | TEL:1~TEL;TYPE=pref:2
			SOUND;X-IRMC-N:もりた;;;;~SORT-STRING:もりた            | X-PHONETIC-LAST-NAME:はやし
			X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Bo;1; | NICKNAME:Meg
			a.X-ABRELATEDNAMES:Ole~a.X-ABLabel:Coach                | item1.X-ABRELATEDNAMES:Ole~item1.X-ABLabel:Cox
			X-SOCIALPROFILE;TYPE=xing;X-USER=old:x-apple:old        | X-SOCIALPROFILE;TYPE=xing:https://x.example/new
			""")
	void anEditLeavesNoOlderSpellingBehind(String before, String after) {
		assertLines(edited(before, after), after);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			textBlock = """
					ADR;TYPE=HOME:;;1 Larch Row;Dover;;;~LABEL;TYPE=HOME:Old words    | ADR;TYPE=HOME:;;2 Quay St;Salem;;;~LABEL;TYPE=HOME:2 Quay St\\nSalem
					ADR;TYPE=HOME:;;1 Larch Row;Dover;;;~LABEL:1 Larch Row\\, Dover   | ADR;TYPE=HOME:;;2 Quay St;Salem;;;~LABEL:2 Quay St\\nSalem
					ADR;TYPE=HOME;GEO="geo:1,2";LABEL=Dover:;;1 Larch Row;Dover;;;    | ADR;TYPE=HOME;LABEL=2 Quay St^nSalem:;;2 Quay St;Salem;;;
					a.ADR;TYPE=HOME:;;1 Row;Dover;;;UK~a.X-ABADR:gb~a.LABEL:Old       | a.ADR;TYPE=HOME:;;2 Quay St;Salem;;;~a.LABEL:2 Quay St\\nSalem
					LABEL;TYPE=HOME:1 Larch Row\\nDover                               | ADR;TYPE=HOME:;;2 Quay St;Salem;;;
					ADR;TYPE=HOME:1 Larch Row\\, Dover                                | ADR;TYPE=HOME:;;2 Quay St;Salem;;;
					ADR;TYPE=WORK:;;1 Larch Row;Dover;;;~LABEL;TYPE=WORK:1 Larch Row  | ADR;TYPE=HOME:;;2 Quay St;Salem;;;
					""")
	void whatRepeatsAnAddressFollowsItOrGoes(String before, String after) {
		assertLines(edited(before, "ADR;TYPE=HOME:;;2 Quay St;Salem;;;"), after);
		assertLines(edited(before, ""), "");
	}

	@Test
	void eachPrintedLabelStaysWithItsOwnAddress() {
		String york = "ADR;TYPE=HOME:;;9 High St;York;;;";
		assertLines(
				edited("ADR;TYPE=HOME:;;1 Mill Rd;Leeds;;;~" + york
						+ "~LABEL;TYPE=HOME:Ida\\n9 High St\\nYork~LABEL;TYPE=HOME:1 Mill Rd\\nLeeds", york),
				york + "~LABEL;TYPE=HOME:Ida\\n9 High St\\nYork");
	}

	@Test
	void aNameThatOnlyFilesTheContactFollowsTheRealOne() {
		Card card = card("FN:Nora Vance", "N;SORT-AS=Vance:Vance;Nora;;;", "SORT-STRING:Vance",
				"X-EVOLUTION-FILE-AS:Vance\\, Nora");
		assertThat(lines(card.with(card("N:Holt;Nora;;;").fields(), card.details()))).containsExactly("FN:Nora Holt",
				"N;SORT-AS=Holt:Holt;Nora;;;", "SORT-STRING:Holt", "X-EVOLUTION-FILE-AS:Holt\\, Nora");
	}

	@Test
	void anyTextComesBackAsItWasTyped() {
		Random random = new Random(7);
		List<String> pieces = List.of("a", "B", "7", " ", ",", ";", ":", "\\", "\\n", "\"", "^", "^n", "^'", "%", "%20",
				"/", "://", "@", "é", "森", "=", "x-");
		Supplier<String> text = () -> "q".repeat(random.nextInt(2))
				+ random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()).strip() + "z";
		Supplier<List<Labelled>> list = () -> List.of(new Labelled(text.get(), text.get()),
				new Labelled(text.get(), ""));
		Card card = card("FN:Ida");
		for (int round = 0; round < 1_000; round++) {
			CardDetails typed = new CardDetails(text.get().replace(",", ""),
					new Readings(text.get(), "", text.get(), text.get()), text.get(),
					List.of(new PostalAddress(text.get(), text.get(), text.get(), text.get(), text.get(), "", "", "")),
					list.get(), list.get(), list.get(), list.get(), list.get(), "", "");
			card = Card.parse(card.with(card.fields(), typed).text());
			assertThat(card.details()).usingRecursiveComparison().ignoringFields("nickname").isEqualTo(typed);
			assertThat(card.details().nickname()).isEqualTo(typed.nickname().strip());
			assertThat(card.remainingDetails()).isEmpty();
		}
		assertThat(card.properties()).hasSizeLessThan(25);
	}

}
