package app.contacts.format;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.InvalidCardException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class VCardImportTest {

	private static final String ADA = "BEGIN:VCARD\nVERSION:3.0\nFN:Ada Brook\nNOTE:one t\n wo\nTEL:123\nEND:VCARD\n";

	static Stream<String> sameCardTwice() {
		String two = ADA + ADA;
		return Stream.of(two.replace("\n", "\r"), two.replace("\n", "\r\r\n"), two.replace("\n", "\n\n"),
				two.replace("\n", " \n"), two.indent(4), two.replaceAll("(?m)^(?!BEGIN|END)", "  "),
				ADA.strip() + ADA.strip(), "\uFEFF" + ADA + "\uFEFF" + ADA, ADA.strip() + "\uFEFF" + ADA,
				"```vcard\n" + two + "```\n", two + "\032", two.replace("\n w", "\n\tw"),
				two.replace("VCARD", "vcard").replace("BEGIN:", "begin: ").replace("TEL", "tel"),
				two.replace("VERSION:3.0\n", ""));
	}

	@ParameterizedTest
	@MethodSource("sameCardTwice")
	void theWayAFileWasSavedMakesNoDifference(String file) {
		Imported imported = Imported.from(file);
		assertThat(imported.cards()).isEqualTo(Imported.from(ADA + ADA).cards()).hasSize(2);
		assertThat(imported.problems()).isEmpty();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			textBlock = """
					2.1 | NOTE;QUOTED-PRINTABLE:a=0D=0A=~Tel: 5=3D5      | NOTE:a\\nTel: 5=5
					2.1 | NOTE;ENCODING=QUOTED-PRINTABLE:C:\\new=        | NOTE:C:\\\\new
					2.1 | NOTE;ENCODING=QUOTED-PRINTABLE:a=~~TEL:1       | NOTE:a~TEL:1
					2.1 | NOTE;ENCODING=QUOTED-PRINTABLE:=C3=~ =A9       | NOTE:é
					2.1 | NOTE;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:=80=e9 | NOTE:€é
					2.1 | NOTE;CHARSET=Shift_JIS;QUOTED-PRINTABLE:=95=5C | NOTE:表
					2.1 | NOTE;CHARSET=windows-1251:Тихон                | NOTE:Тихон
					2.1 | NOTE;CHARSET=nonsense:é                        | NOTE:é
					2.1 | NOTE;ENCODING=BASE64:w6k=                      | NOTE:é
					2.1 | ORG:Brook, Mills;Sales                         | ORG:Brook\\, Mills;Sales
					2.1 | CATEGORIES:Red;Blue                            | CATEGORIES:Red,Blue
					2.1 | TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=E5=AE=B6):1 | TEL;TYPE=X-家:1
					2.1 | PHOTO;BASE64:R0lG~ODlh~AAAA~~TEL:1             | PHOTO;ENCODING=b:R0lGODlhAAAA~TEL:1
					2.1 | AGENT:~BEGIN:VCARD~FN:Bo~END:VCARD~TEL:1       | AGENT:BEGIN:VCARD\\nFN:Bo\\nEND:VCARD~TEL:1
					3.0 | NOTE:a~Call: soon~https://example.com~Email: no | NOTE:a\\nCall: soon\\nhttps://example.com\\nEmail: no
					3.0 | ADR:;;1 Mill Rd~Flat 2;Leeds;;;                | ADR:;;1 Mill Rd\\nFlat 2;Leeds;;;
					3.0 | TEL;TYPE="work:1                               | TEL;TYPE=work:1
					3.0 | TEL; type=CELL;;:1                             | TEL;TYPE=CELL:1
					3.0 | BDAY:23.04.1990                                | BDAY:1990-04-23
					3.0 | X-ODD;P="a:b":c\\d                             | X-ODD;P="a:b":c\\d
					4.0 | TEL;VALUE=uri;PREF=1;TYPE="work,voice":tel:+1  | TEL;TYPE=work,voice,pref:+1
					4.0 | EMAIL:mailto:ada@example.com                   | EMAIL:ada@example.com
					4.0 | PHOTO:https://example.com/a.png                | PHOTO;VALUE=uri:https://example.com/a.png
					""")
	void brokenOrOlderLinesBecomeVCard30(String version, String lines, String stored) {
		Imported imported = Imported.from(card(version, lines));
		assertThat(imported.unfolded()).contains("\r\n" + stored.replace("~", "\r\n") + "\r\n");
		assertThat(imported.problems()).isEmpty();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			TEL:1~stray words            | 5 | stray words    | not a vCard property
			BDAY:in spring               | 4 | in spring      | not a date
			BDAY:03/04/1990              | 4 | 03/04/1990     | 3 April 1990 or 4 March 1990
			PHOTO;ENCODING=b:AAAA        | 4 | AAAA           | photo is damaged
			""")
	void whatCannotBeReadIsKeptAndReported(String lines, int line, String kept, String message) {
		Imported imported = Imported.from(card("3.0", lines));
		assertThat(imported.unfolded()).contains(kept);
		assertThat(imported.problemLines()).containsExactly(line);
		assertThat(imported.problems().get(0).message()).contains(message);
	}

	@Test
	void aBadCardDoesNotStopTheRest() {
		Imported imported = Imported
			.from("My contacts\nBEGIN:VCARD\nFN:Cut\nBEGIN:VCARD\nEND:VCARD\nFN:Headless\nEND:VCARD\n" + ADA);
		assertThat(imported.names()).containsExactly("Cut", "Headless", "Ada Brook");
		assertThat(imported.problemLines()).containsExactly(1, 2, 4, 6);
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "\n ", "\nNOTE:" })
	void aCardOverTheLimitIsSkipped(String between) {
		Imported imported = Imported.from(card("3.0", "NOTE:" + ("x".repeat(1024) + between).repeat(11 * 1024)) + ADA);
		assertThat(imported.names()).containsExactly("Ada Brook");
		assertThat(imported.problems()).singleElement().extracting(Problem::message).asString().contains("10 MB");
	}

	@Test
	void aLineMayBeFoldedInsideACharacter() {
		byte[] file = "BEGIN:VCARD\nFN:Zo\303\n \253\nEND:VCARD".getBytes(StandardCharsets.ISO_8859_1);
		Imported imported = Imported.from(file, ReadOptions.NONE);
		assertThat(imported.names()).containsExactly("Zoë");
		assertThat(imported.problems()).isEmpty();
	}

	@Test
	void parseOneTakesExactlyOneWholeCard() {
		assertThat(parseOne(ADA).fields().notes()).isEqualTo("one two");
		assertThatThrownBy(() -> parseOne(ADA + ADA)).isInstanceOf(InvalidCardException.class)
			.hasMessageContaining("several");
		assertThatThrownBy(() -> parseOne("Hello")).hasMessage("This is not a vCard.");
		assertThatThrownBy(() -> parseOne("")).hasMessage("This is not a vCard.");
		assertThatThrownBy(() -> parseOne("BEGIN:VCARD\nFN:Ad")).hasMessageContaining("cut short");
	}

	private static Card parseOne(String text) {
		return VCards.parseOne(text.getBytes(StandardCharsets.UTF_8));
	}

	private static String card(String version, String lines) {
		return "BEGIN:VCARD\nVERSION:" + version + "\nFN:Test\n" + lines.replace('~', '\n') + "\nEND:VCARD\n";
	}

}
