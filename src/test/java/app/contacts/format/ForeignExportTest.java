package app.contacts.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.ContentLines;

import static org.assertj.core.api.Assertions.assertThat;

/** The exports for other programs, which have room for less than a card. */
class ForeignExportTest {

	@Property(seed = "11", tries = 200)
	void googlesCsvImportsBack(@ForAll("people") CardFields person, @ForAll("texts") String label) throws IOException {
		List<Labelled> phones = IntStream.range(0, 8)
			.mapToObj((it) -> new Labelled("+1 202 555 010" + it, (it % 2 == 0) ? label : ""))
			.toList();
		Card card = Card.of(new CardFields("", person.name(), person.organization(), person.title(), person.emails(),
				phones, person.addresses(), person.urls(), person.birthday(), person.tags(), person.notes()));
		assertThat(back(ExportFormat.GOOGLE, card).fields()).isEqualTo(card.fields());
	}

	@Property(seed = "11", tries = 450)
	void whatEachProgramHasRoomForImportsBack(@ForAll("people") CardFields person,
			@ForAll("formats") ExportFormat format) throws IOException {
		Card card = Card.of(person);
		assertThat(back(format, card).fields()).usingRecursiveComparison()
			.ignoringCollectionOrderInFields("phones", "addresses")
			.ignoringFieldsMatchingRegexes("urls.*label")
			.isEqualTo(card.fields());
	}

	@Test
	void phonesNeedNoApostropheButFormulasDo() throws IOException {
		List<Card> cards = List
			.of(Card.of(ContentLines.read("FN:=cmd()\nTEL:+44 113 496 0000\nTEL:01134960000\nTITLE:+cmd|x")));
		for (ExportFormat format : List.of(ExportFormat.GOOGLE, ExportFormat.OUTLOOK)) {
			assertThat(new String(Imported.export(format, cards), StandardCharsets.UTF_8)).contains("'=cmd()",
					"'+cmd|x", ",+44 113 496 0000,", ",01134960000,");
		}
	}

	@Test
	void whatOutlookHasNoColumnForGoesBelowTheNotes() throws IOException {
		Card card = Card.of(ContentLines
			.read("FN:Ada\nNOTE:Hello\nEMAIL:1@a.b\nEMAIL:2@a.b\nEMAIL:3@a.b\nEMAIL;TYPE=WORK:4@a.b\nX-SKYPE:ada"));
		assertThat(back(ExportFormat.OUTLOOK, card).fields().notes())
			.isEqualTo("Hello\n\nEmail work: 4@a.b\nSkype: ada");
	}

	@Test
	void detailsComeBackFromGoogleAndOutlook() throws IOException {
		Card card = Card.of(ContentLines.read(
				"FN:Ada\nNICKNAME:Addy\nORG:Mills;Sales\nX-PHONETIC-LAST-NAME:bruk\nX-SPOUSE:Bo\nANNIVERSARY:2001-02-03"));
		assertThat(back(ExportFormat.GOOGLE, card).details()).isEqualTo(card.details());
		assertThat(back(ExportFormat.OUTLOOK, card).details()).usingRecursiveComparison()
			.withComparatorForType(String.CASE_INSENSITIVE_ORDER, String.class)
			.isEqualTo(card.details());
	}

	private static Card back(ExportFormat format, Card card) throws IOException {
		Imported imported = Imported.from(Imported.export(format, List.of(card)));
		assertThat(imported.problems()).isEmpty();
		return imported.card();
	}

	@Provide
	Arbitrary<ExportFormat> formats() {
		return Arbitraries.of(ExportFormat.GOOGLE, ExportFormat.OUTLOOK, ExportFormat.LDIF);
	}

	@Provide
	Arbitrary<String> texts() {
		return Arbitraries
			.of("Ada", "é", "青山", "😀", " ", ",", ";", ": ", "\"", "'", "\\", "$", "<", "#", "\n", "=", "+", "-", "@",
					"007", "x".repeat(70))
			.list()
			.ofMaxSize(4)
			.map((list) -> String.join("", list));
	}

	@Provide
	Arbitrary<CardFields> people() {
		Arbitrary<List<Labelled>> emails = Arbitraries.of("a@example.com", "o'b+c@example.org", "é@example.net")
			.map((it) -> new Labelled(it, ""))
			.list()
			.ofMaxSize(3);
		Arbitrary<List<Labelled>> phones = Arbitraries
			.of(new Labelled("+44 113 496 0000", "work"), new Labelled("01134960001", "home"),
					new Labelled("(202) 555-0143 x12", "mobile"), new Labelled("007", "pager"))
			.list()
			.uniqueElements();
		Arbitrary<List<Address>> addresses = Combinators
			.combine(Arbitraries.of("work", "home"), texts().list().ofSize(5))
			.as((label, it) -> new Address(label, it.get(0).replaceAll("\\s*\n\\s*", "\n"), it.get(1), it.get(2),
					it.get(3), it.get(4)))
			.list()
			.uniqueElements(Address::label);
		Arbitrary<List<Labelled>> urls = Arbitraries.of("https://example.com/a,b;c", "example.org")
			.map((it) -> new Labelled(it, ""))
			.list()
			.ofMaxSize(2);
		Arbitrary<List<String>> tags = texts().map((it) -> it.replace(";", "").replace("\"", "")).list().ofMaxSize(3);
		return Combinators
			.combine(texts().list().ofSize(8), emails, phones, addresses, urls,
					Arbitraries.of("", "1990-04-03", "--02-29"), tags)
			.as((it, mail, phone, places, pages, birthday, labels) -> new CardFields("",
					new Name(it.get(0), "A" + it.get(1), it.get(2), it.get(3), it.get(4)), it.get(5), it.get(6), mail,
					phone, places, pages, birthday, labels, it.get(7)));
	}

}
