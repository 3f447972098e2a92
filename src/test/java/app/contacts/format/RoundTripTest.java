package app.contacts.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

import ezvcard.Ezvcard;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.ContentLines;

import static org.assertj.core.api.Assertions.assertThat;

class RoundTripTest {

	private static final List<String> FOREIGN_LINES = List.of("NICKNAME:Bo,Bobby", "X-ODD;P=\"a:b\";Q=1:c\\;d",
			"g1.TEL;TYPE=pref:+1 202\r\ng1.X-ABLabel:_$!<Main>!$_", "ADR;TYPE=HOME:PO 7;Flat 2;1 Rd;Leeds;;01067;",
			"ORG:Mills;Sales", "TITLE:Chef\r\nTITLE:Owner", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-08-23", "GEO:1.5;2.5",
			"PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAAAA", "CATEGORIES:a\\,b,c\r\nCATEGORIES:d", "REV:20240101T000000Z",
			"EMAIL;TYPE=INTERNET,WORK;X-ID=7:a@example.com", "g2.X-ABDATE:2001-02-03\r\ng2.X-ABLabel:Met",
			"URL:https://example.com/a,b;c", "NOTE;LANGUAGE=de:eins\\nzwei\r\nNOTE:second");

	@Property(seed = "4", tries = 300)
	void ourExportsImportBackUnchanged(@ForAll("books") List<Card> cards, @ForAll("whole") ExportFormat format)
			throws IOException {
		Imported imported = Imported.from(Imported.export(format, cards), ReadOptions.NONE);
		assertThat(imported.cards()).map(Card::fields).isEqualTo(cards.stream().map(Card::fields).toList());
		assertThat(imported.cards()).map(Card::uid).isEqualTo(cards.stream().map(Card::uid).toList());
		assertThat(imported.cards()).map(Card::fingerprint).isEqualTo(cards.stream().map(Card::fingerprint).toList());
	}

	@Property(seed = "4", tries = 200)
	void noCellCanRunAsAFormula(@ForAll("books") List<Card> cards) throws IOException {
		String csv = new String(Imported.export(FileFormat.CSV, cards), StandardCharsets.UTF_8);
		assertThat(csv).startsWith("\uFEFF").doesNotContainPattern("[;\n\t][\" ]*[-=+@]");
		List<CSVRecord> rows = CSVParser.parse(csv, CSVFormat.EXCEL).getRecords();
		assertThat(rows).hasSize(cards.size() + 1)
			.allSatisfy((row) -> assertThat(row.toList()).hasSize(rows.get(0).size())
				.noneMatch((cell) -> cell.matches("(?s)\\s*[-=+@].*|0\\d+")));
	}

	@Property(seed = "4", tries = 300)
	void importEditExportKeepsEveryOtherProperty(@ForAll("foreignLines") List<String> lines,
			@ForAll("texts") String text, @ForAll boolean editTitle) throws IOException {
		String body = "FN:Ada\r\nN:;Ada;;;\r\n" + String.join("\r\n", lines);
		Card card = Imported.from("BEGIN:VCARD\r\nVERSION:3.0\r\n" + body + "\r\nEND:VCARD\r\n").card();
		CardFields old = card.fields();
		List<Labelled> phones = Stream.concat(Stream.of(new Labelled("1" + text, text)), old.phones().stream())
			.toList();
		Card edited = card.with(new CardFields(old.formattedName(), old.name(), old.organization(),
				editTitle ? text : old.title(), old.emails(), editTitle ? old.phones() : phones, old.addresses(),
				old.urls(), old.birthday(), old.tags(), old.notes()));
		String exported = new String(Imported.export(FileFormat.VCARD, List.of(edited)), StandardCharsets.UTF_8);
		assertThat(exported.replace("\r\n ", "").lines())
			.containsAll(body.lines().filter((line) -> !editTitle || !line.equals("TITLE:Chef")).toList());
		assertThat(Ezvcard.parse(exported).all()).hasSize(1);
		assertThat(Card.parse(exported).fields()).isEqualTo(edited.fields());
		assertThat(edited.with(edited.fields())).isEqualTo(edited);
	}

	@Test
	void anEditInASpreadsheetWinsAndTheRestIsKept() throws IOException {
		Card card = Imported.from("BEGIN:VCARD\nFN:Ada\nEMAIL;X-ID=7:a@example.com\nNICKNAME:Bo\nEND:VCARD").card();
		String csv = new String(Imported.export(FileFormat.CSV, List.of(card)), StandardCharsets.UTF_8);
		assertThat(Imported.from(csv.replace(",a@example.com,", ",b@example.com,")).unfolded())
			.contains("EMAIL;X-ID=7:b@example.com", "NICKNAME:Bo")
			.doesNotContain("a@example.com");
	}

	@Test
	void aOneLineAddressComesBackAlsoFromAFileThatHasItOnlyInTheLastColumn() throws IOException {
		Card card = Card.of(ContentLines.read("FN:Ada\nADR:;1 Mill Rd in Old Leeds;;;;;\nADR:;;9 High St;York;;;"));
		String csv = new String(Imported.export(FileFormat.CSV, List.of(card)), StandardCharsets.UTF_8);
		String earlier = csv.replace(",1 Mill Rd in Old Leeds,", ",,");
		assertThat(earlier).isNotEqualTo(csv);
		assertThat(Imported.from(earlier).fields()).isEqualTo(card.fields());
		assertThat(Imported.from(csv.replace(",1 Mill Rd in Old Leeds,", ",2 Mill Rd,")).unfolded())
			.contains("2 Mill Rd")
			.doesNotContain("1 Mill Rd");
	}

	@Test
	void aPrintedLabelFollowsAnEditInASpreadsheet() throws IOException {
		Card card = Card.of(ContentLines.read("FN:Ada\nADR:;;1 Mill Rd;Leeds;;;\nLABEL:1 Mill Rd\\nLeeds"));
		String csv = new String(Imported.export(FileFormat.CSV, List.of(card)), StandardCharsets.UTF_8);
		assertThat(Imported.from(csv.replace(",Leeds,", ",York,")).unfolded()).contains("LABEL:1 Mill Rd\\nYork")
			.doesNotContain("Leeds");
	}

	@Test
	void aTextTooLongForACellComesBackFromAWorkbook() throws IOException {
		List<Card> cards = List.of(Card.of(ContentLines.read("FN:Ada\nNOTE:" + "word 😀 ".repeat(10_000) + "end")));
		assertThat(Imported.from(Imported.export(ExportFormat.WORKBOOK, cards)).fields())
			.isEqualTo(cards.get(0).fields());
	}

	@Provide
	Arbitrary<ExportFormat> whole() {
		return Arbitraries.of(ExportFormat.VCARD, ExportFormat.CSV, ExportFormat.WORKBOOK);
	}

	@Provide
	Arbitrary<String> texts() {
		Arbitrary<String> pieces = Arbitraries.of("Ada", "é", "青山", "😀", " ", ",", ";", ":", "\"", "'", "\\", "n",
				"\n", "\r\n", "\t", "=", "+", "-", "@", "0", "007", " ::: ", "* ", "\0", "^", "END:VCARD",
				"BEGIN:VCARD", "03/04/1990", "1990-04-23", "--04-23", "0/0/00", "work", "Cell", "tel:", "x".repeat(70),
				"_x0041_", "<&>");
		return pieces.list().ofMaxSize(5).map((list) -> String.join("", list));
	}

	@Provide
	Arbitrary<List<String>> foreignLines() {
		return Arbitraries.of(FOREIGN_LINES).list().uniqueElements().ofMaxSize(8);
	}

	@Provide
	Arbitrary<List<Card>> books() {
		Arbitrary<List<Labelled>> entries = Combinators.combine(texts(), texts()).as(Labelled::new).list().ofMaxSize(7);
		Arbitrary<List<Address>> addresses = texts().list()
			.ofSize(6)
			.map((it) -> new Address(it.get(0), it.get(1), it.get(2), it.get(3), it.get(4), it.get(5)))
			.list()
			.ofMaxSize(5);
		return Combinators
			.combine(texts().list().ofSize(11), entries, entries, addresses, entries, texts().list().ofMaxSize(3),
					foreignLines())
			.as((it, emails, phones, places, urls, tags, lines) -> Card
				.of(ContentLines.read(String.join("\r\n", lines)))
				.with(new CardFields(it.get(0), new Name(it.get(1), it.get(2), it.get(3), it.get(4), it.get(5)),
						it.get(6), it.get(7), emails, phones, places, urls, it.get(8), tags, it.get(9)))
				.withUid("id" + it.get(10)))
			.list()
			.ofMaxSize(3)
			.ofMinSize(1);
	}

}
