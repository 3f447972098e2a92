package app.contacts.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class EncodingTest {

	@ParameterizedTest
	@CsvSource(textBlock = """
			UTF-16,        Zoë 青山
			UTF-16LE,      Zoë 青山
			UTF-16BE,      Zoë 青山
			X-UTF-32LE-BOM, Zoë 青山
			windows-1252,  Jürgen Weiß
			windows-1252,  Éloïse Lefèvre
			windows-1252,  Søren Ångström
			windows-1252,  Seán O’Neill
			windows-1252,  João Muñoz
			windows-1250,  Łukasz Wałęsa
			windows-1250,  Antonín Dvořák
			windows-1251,  Тихон Лужин
			windows-1253,  Γιώργος Παπαδόπουλος
			windows-1254,  Ayşe Yıldız
			KOI8-R,        Тихон Лужин
			x-MacRoman,    Hélène Müller
			Shift_JIS,     山田 さくら
			GBK,           王小明 张伟
			Big5,          陳美玲 張家豪
			EUC-KR,        김민준 이서연
			""")
	void readsAFileThatDoesNotNameItsEncoding(String charset, String name) {
		for (String file : List.of("Name,Email\n%s,a@example.com\n", "BEGIN:VCARD\nFN:%s\nEND:VCARD\n")) {
			byte[] bytes = file.formatted(name).getBytes(Charset.forName(charset));
			assertThat(Imported.from(bytes, ReadOptions.NONE).names()).containsExactly(name);
		}
	}

	@Test
	void anUncertainEncodingIsAQuestionThatTheUserAnswers() {
		Charset central = Charset.forName("windows-1250");
		byte[] file = "Name,Email\nAda,\nKovač,\n".getBytes(central);
		Imported guessed = Imported.from(file, ReadOptions.NONE);
		assertThat(guessed.problemLines()).containsExactly(3);
		assertThat(guessed.inspection().questions().get(0).choices()).map(Question.Choice::sample)
			.contains("Kovaè", "Kovač");

		Imported answered = Imported.from(file, new ReadOptions(central, null, null, Map.of()));
		assertThat(answered.names()).containsExactly("Ada", "Kovač");
		assertThat(answered.problems()).isEmpty();
	}

	@Test
	void chineseThatIsAlsoValidKoreanIsNeverTakenForItSilently() {
		byte[] file = "Name,Email\n筷颤滁佛,\n".getBytes(Charset.forName("GBK"));
		assertThat(Imported.from(file, ReadOptions.NONE).inspection().questions().get(0).choices())
			.map(Question.Choice::sample)
			.contains("筷颤滁佛");
	}

	@Test
	void legacyTextLateInAUtf8FileSpoilsNeither() {
		String file = "Name,Email\n" + "Zo\303\253,\n".repeat(5000)
				+ "J\374rgen,\nZo\303\253 \303\211lo\303\257se M\374ller,\n";
		Imported imported = Imported.from(file.getBytes(StandardCharsets.ISO_8859_1), ReadOptions.NONE);
		assertThat(imported.names()).containsOnly("Zoë", "Jürgen", "Zoë Éloïse Müller");
		assertThat(imported.problemLines()).containsExactly(5002);
	}

	@Test
	void separateAccentsAreJoinedToTheirLetters() {
		assertThat(Imported.from("Name,Email\nZoe\u0308,").names()).containsExactly("Zoë");
	}

}
