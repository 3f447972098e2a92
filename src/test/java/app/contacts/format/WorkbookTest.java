package app.contacts.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;

import static app.contacts.format.Zips.row;
import static app.contacts.format.Zips.workbook;
import static app.contacts.format.Zips.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class WorkbookTest {

	private static final String ADA = row("Name", "Email") + row("Ada", "ada@example.com");

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Birthday | 14                                 | 32966            | 1990-04-03
			Birthday | dd\\.mm\\.yy;@                     | 32966.75         | 1990-04-03
			Birthday | [$-411]ggge"年"m"月"d"日"          | 32966            | 1990-04-03
			Birthday | 16                                 | 45385            | --04-03
			Birthday | 14                                 | 59               | 1900-02-28
			Phone    | General                            | 4.47911123456E11 | 447911123456
			Phone    | 0.00E+00                           | 447911123456     | 447911123456
			Phone    | "+"0                               | 447911123456     | +447911123456
			Phone    | [<=9999999]###-####;(###) ###-#### | 2025550143       | (202) 555-0143
			Phone    | [<=9999999]###-####;(###) ###-#### | 5550143          | 555-0143
			Phone    | 0#" "##" "##" "##" "##             | 612345678        | 06 12 34 56 78
			Zip      | 00000                              | 1067             | 01067
			Zip      | "D-"00000                          | 1067             | D-01067
			Zip      | #,##0.00                           | 45402.0          | 45402
			""")
	void numbersAreReadAsTheyAreMeant(String header, String format, String stored, String text) {
		Imported imported = Imported.from(
				workbook("", format, "", "S", row("Name", header) + row("Ada", "<c s='1'><v>" + stored + "</v></c>")));
		assertThat(Stream
			.of(imported.birthdays(), imported.values(CardFields::phones),
					imported.fields().addresses().stream().map(Address::postalCode).toList())
			.flatMap(List::stream)).contains(text);
		assertThat(imported.problems()).isEmpty();
	}

	@Test
	void aHeaderOrATotalIsNoContact() {
		assertThat(Imported.from(workbook("", "", "", "S", row("Name", "Email"))).cards()).isEmpty();
		Imported imported = Imported
			.from(workbook("", "", "", "S", ADA + row("Total:", "", "12") + row("Total", "info@example.com")));
		assertThat(imported.names()).containsExactly("Ada", "Total");
		assertThat(imported.problems()).contains(new Problem(3, "This row is a total, and was skipped."));
	}

	@Test
	void aMacCountsDaysFrom1904() {
		assertThat(Imported
			.from(workbook("date1904='1'", "14", "", "S",
					row("Name", "Birthday") + row("Ada", "<c s='1'><v>31504</v></c>")))
			.birthdays()).containsExactly("1990-04-03");
	}

	@Test
	void findsTheTableBelowATitleOnALaterSheet() {
		Imported imported = Imported.from(workbook("", "",
				"<si><r><t>森</t></r><r><t>田</t></r><rPh><t>モリタ</t></rPh></si><si><t>a_x000D_\nb</t></si>", "Cover",
				row("Our club") + row("Made in spring"), "Sums", row("id", "amount") + row("1", "7"), "People",
				row("Members 2026")
						+ "<row r='3'><c r='B3' t='str'><v>Name</v></c><c t='str'><v>Phone</v></c><c t='str'><v>Notes</v></c></row>"
						+ row("<c r='B4' t='s'><v>0</v></c>", "<c r='D4' t='s'><v>1</v></c>")
						+ row("", "<c t='str'><f>A1&amp;B1</f><v>Bo</v></c>", "<c><f>1+1</f><v>5550143</v></c>")
						+ row("", "Cy", "<c t='e'><f>X()</f><v>#N/A</v></c>") + row("", "Di", "<c><f>1+1</f></c>")));
		assertThat(imported.names()).containsExactly("森田", "Bo", "Cy", "Di");
		assertThat(imported.cards().get(0).fields().notes()).isEqualTo("a\nb");
		assertThat(imported.values(CardFields::phones)).containsExactly("5550143");
		assertThat(imported.problemLines()).containsExactly(6, 7);
	}

	@Test
	void asksWhereSeveralSheetsHoldContacts() {
		byte[] file = workbook("", "", "", "Now", ADA, "Old' state='hidden", ADA.replace("Ada", "Cy"), "Former",
				row("Phone", "Name") + row("5550143", "Bo"));
		Imported first = Imported.from(file);
		assertThat(first.names()).containsExactly("Ada");
		assertThat(first.inspection().questions().get(0).choices()).map(Question.Choice::value)
			.containsExactly("Now", "Former", "*");
		assertThat(first.problems()).singleElement().asString().contains("\"Former\"");
		assertThat(Imported.from(file, sheet("Former")).names()).containsExactly("Bo");
		assertThat(Imported.from(file, sheet("*")).names()).containsExactly("Ada", "Bo");
		assertThat(Imported.from(file, sheet("*")).problems()).isEmpty();
		assertThatThrownBy(() -> Imported.from(file, sheet("Next"))).hasMessageContaining("no sheet named");
	}

	static Stream<Arguments> refused() {
		return Stream.of(
				Arguments.of("Excel Workbook (.xlsx)", "\320\317\21\340\241\261".getBytes(StandardCharsets.ISO_8859_1)),
				Arguments.of("Excel Workbook (.xlsx)", zip("META-INF/manifest.xml", "", "content.xml", "")),
				Arguments.of("no Excel workbook", zip("[Content_Types].xml", "", "word/document.xml", "")),
				Arguments.of("No visible sheet", workbook("", "", "", "S", "")),
				Arguments.of("damaged", workbook("", "", "", "S", ADA + row("<c t='s'><v>2000000000</v></c>"))),
				Arguments.of("damaged", workbook("", "", "", "S", ADA + "<row><c r='ZZZZ9'/></row>")),
				Arguments.of("damaged", workbook("", "", "", "S", ADA + "<!--" + "x".repeat(2_000_000) + "-->")),
				Arguments.of("damaged", workbook("", "", "", "S", ADA + "<a>".repeat(200) + "</a>".repeat(200))),
				Arguments.of("damaged",
						zip("xl/workbook.xml", "<!DOCTYPE w [<!ENTITY e 'x'>]><workbook>&e;</workbook>")),
				Arguments.of("200 MB of text",
						workbook("", "", "<si><t>" + "x".repeat(9_000_000) + "</t></si>", "S",
								ADA + row("<c t='s'><v>0</v></c>", "<c t='s'><v>0</v></c>").repeat(6), "T",
								ADA + row("<c t='s'><v>0</v></c>", "<c t='s'><v>0</v></c>").repeat(6))));
	}

	@ParameterizedTest(name = "{index} {0}")
	@MethodSource("refused")
	void saysWhyAFileIsRefused(String cause, byte[] file) {
		assertThatThrownBy(() -> Imported.from(file)).isInstanceOf(NotAContactsFileException.class)
			.hasMessageContaining(cause);
	}

	private static ReadOptions sheet(String name) {
		return new ReadOptions(null, null, null, Map.of(), name);
	}

}
