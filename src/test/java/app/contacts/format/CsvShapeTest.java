package app.contacts.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.card.CardFields.Labelled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Finding the table in a file, and its rows and cells. */
class CsvShapeTest {

	private static final String CLEAN = """
			Name,Email,Phone
			Ada Brook,ada@example.com,+44 113 496 0000
			Bo Dahl,bo@example.com,
			""";

	static Stream<String> sameTable() {
		return Stream.of(CLEAN.replace(',', ';'), CLEAN.replace(',', '\t'), CLEAN.replace(',', '|'),
				CLEAN.replace(",", " , "), CLEAN.replace("\n", ",\r"), "sep=;\n" + CLEAN.replace(',', ';'),
				"Club members, 2024\n\n" + CLEAN, "Company,Brook Mills\nBy,it@example.com\n" + CLEAN + ",,\n  \n",
				"Who,Contact,\n" + CLEAN, CLEAN.replace("Bo D", "\nName,Email,Phone\nBo D"), "```csv\n" + CLEAN + "```",
				CLEAN.replace("Name,Email,Phone", "FULL_NAME , E-Mail Address,phoneNumber"),
				CLEAN.replace("+44 113 496 0000", "=\"+44 113 496 0000\""), CLEAN.replace("+", "'+"),
				CLEAN.replace("+44 ", "\u00A0+44\u00A0"), CLEAN.replace("ada@example.com", "Ada <ada@example.com>"),
				CLEAN.replace("com,\n", "com\n"),
				"Ada Brook,ada@example.com,+44 113 496 0000\nName,Email,Phone\nBo Dahl,bo@example.com,");
	}

	@ParameterizedTest
	@MethodSource("sameTable")
	void theWayAFileWasSavedMakesNoDifference(String file) {
		Imported imported = Imported.from(file);
		assertThat(imported.cards()).isEqualTo(Imported.from(CLEAN).cards()).hasSize(2);
		assertThat(imported.problems()).isEmpty();
	}

	@Test
	void withoutAHeaderColumnsAreGuessedAndTheUserIsAsked() {
		Imported imported = Imported.from(CLEAN.substring(CLEAN.indexOf("Ada")));
		assertThat(imported.cards()).isEqualTo(Imported.from(CLEAN).cards());
		assertThat(imported.problemLines()).containsExactly(1);
		assertThat(imported.inspection().questions()).map(Question::kind).containsExactly(Question.Kind.HEADER);
	}

	@Test
	void aHeaderInAnUnknownLanguageIsNoContact() {
		Imported imported = Imported.from(CLEAN.replace("Name,Email,Phone", "Nimi,Sähköposti,Puhelin"));
		assertThat(imported.cards()).isEqualTo(Imported.from(CLEAN).cards());
		assertThat(imported.problemLines()).containsExactly(1);
	}

	@Test
	void aTableOfUnknownColumnsIsReadOnlyOnceTheyAreMapped(@TempDir Path folder) throws IOException {
		Path file = Files.writeString(folder.resolve("table"), "Brook,Ada,7\nDahl,Bo,8\n");
		Inspection inspection = ContactFile.inspect(file, ReadOptions.NONE);
		assertThat(inspection.table().orElseThrow().columns().get(1).samples()).containsExactly("Ada", "Bo");
		assertThat(inspection.questions()).map(Question::kind).containsExactly(Question.Kind.HEADER);
		assertThatThrownBy(() -> ContactFile.read(file, ReadOptions.NONE)).hasMessageContaining("No column");

		Imported mapped = Imported.from(file, new ReadOptions(null, null, false,
				Map.of(0, target("family"), 1, target("given"), 2, target("ignore"))));
		assertThat(mapped.names()).containsExactly("Ada Brook", "Bo Dahl");
		assertThat(mapped.cards().get(0).otherDetails()).isEmpty();
		assertThat(mapped.inspection().preview()).isEqualTo(mapped.cards());
		assertThat(mapped.problems()).isEmpty();
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "\"Cy, Jr\",cy@example.com,\n" })
	void anUnclosedQuoteCostsOnlyItsOwnRow(String more) {
		Imported imported = Imported.from(CLEAN.replace("Ada B", "\"Ada B") + more);
		assertThat(imported.names()).startsWith("Bo Dahl").hasSize(more.isEmpty() ? 1 : 2);
		assertThat(imported.problemLines()).containsExactly(2);
	}

	@Test
	void rowsComeBackFromAQuoteThatStaysOpenPastTheLimit() {
		String row = "Cy,cy@example.com," + " ".repeat(100_000) + "\n";
		Imported imported = Imported.from("Name,Email,Phone\n\"Ada,,\n" + row.repeat(120) + "Di,nonsense,\n");
		assertThat(imported.cards()).hasSize(121);
		assertThat(imported.problemLines()).containsExactly(2, 123);
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "\n" })
	void aRowOverTheLimitIsSkipped(String between) {
		String cell = ("x".repeat(1024) + between).repeat(11 * 1024);
		Imported imported = Imported.from(CLEAN.replace("Ada Brook", '"' + cell + '"'));
		assertThat(imported.names()).containsExactly("Bo Dahl");
		assertThat(imported.problems())
			.containsExactly(new Problem(2, "This row is larger than 10 MB and was skipped."));
	}

	@Test
	void saysHowMuchAnEndlessQuoteTookWithIt() {
		Imported imported = Imported.from(CLEAN + "\"Cy" + ("x".repeat(1024 * 1024) + "\n").repeat(12));
		assertThat(imported.names()).containsExactly("Ada Brook", "Bo Dahl");
		assertThat(imported.problems()).singleElement()
			.extracting(Problem::message)
			.asString()
			.contains("up to line 15");
	}

	@Test
	void linesAreCountedThroughCellsWithLineBreaks() {
		Imported imported = Imported.from("Name,Notes,Phone\nAda,\"a, b\nBEGIN:VCARD\",\nBo,,4.47911E+11\nCy,a,b,c\n");
		assertThat(imported.cards().get(0).fields().notes()).isEqualTo("a, b\nBEGIN:VCARD");
		assertThat(imported.problemLines()).containsExactly(4, 5);
		assertThat(imported.cards().get(2).otherDetails()).containsExactly(new Labelled("c", "Column 4"));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			''                                                       | empty
			%PDF-1.7                                                 | PDF
			PK\3\4 xl/workbook.xml                                   | CSV UTF-8
			\211PNG                                                  | image
			[{"name": "Ada", "email": "ada@example.com"}]            | JSON
			<!DOCTYPE html><p>Name,Email                             | web page
			BEGIN:VCALENDAR                                          | calendar
			a\1\2\3\4\5b                                             | not text
			Hello, this is a letter.~Write to a@example.com, if you like. | neither vCards nor a table
			just some words                                          | neither vCards nor a table
			id,amount,date~1,1234567.50,2024-01-02~2,7.25,2024-01-03 | No column
			""")
	void otherFilesAreRefusedWithTheCause(String content, String cause) {
		byte[] bytes = content.replace('~', '\n').getBytes(StandardCharsets.ISO_8859_1);
		assertThatThrownBy(() -> Imported.from(bytes, ReadOptions.NONE)).isInstanceOf(NotAContactsFileException.class)
			.hasMessageContaining(cause);
	}

	private static Target target(String key) {
		return Target.forKey(key).orElseThrow();
	}

}
