package app.contacts.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Photo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;

/** Files of the kinds that broke other products, against {@code expected.tsv}. */
class CaseFilesTest {

	private static final Path FOLDER = Path.of("src/test/resources/contact-files");

	static Stream<Arguments> cases() throws IOException {
		return Files.readAllLines(FOLDER.resolve("expected.tsv"))
			.stream()
			.skip(1)
			.map((line) -> line.split("\t"))
			.map((cells) -> Arguments.of(cells[0], JsonMapper.shared().readTree(cells[2])));
	}

	@ParameterizedTest(name = "{0}")
	@MethodSource("cases")
	void givesTheExpectedContactsAndExportsThemAgain(String file, JsonNode expected) throws IOException {
		Imported imported = read(file);
		assertThat(imported.names()).isEqualTo(strings(expected.get("names")));
		assertThat(imported.values(CardFields::emails)).isEqualTo(strings(expected.get("emails")));
		assertThat(imported.values(CardFields::phones)).isEqualTo(strings(expected.get("phones")));
		assertThat(imported.unfolded()).contains(strings(expected.get("keeps")));
		assertThat(imported.problems()).isEmpty();
		assertThat(imported.inspection().questions()).isEmpty();
		for (FileFormat format : FileFormat.values()) {
			assertThat(Imported.from(Imported.export(format, imported.cards()), ReadOptions.NONE).cards())
				.map(Card::fingerprint)
				.isEqualTo(imported.cards().stream().map(Card::fingerprint).toList());
		}
	}

	@Test
	void labelsBirthdaysTagsAndPhotosKeepTheirMeaning() throws IOException {
		assertThat(read("apple-custom-labels.vcf").fields().phones())
			.containsExactly(new Labelled("+12025550113", "Boathouse"));
		assertThat(read("apple-birthday-no-year.vcf").birthdays()).containsExactly("--08-23");
		assertThat(read("two-categories.vcf").fields().tags()).containsExactly("Allotment", "Rowing");
		assertThat(read("android-qp-softbreak-photo.vcf").card().photo()).map(Photo::mediaType).contains("image/png");
		assertThat(read("google-multivalue.csv").fields().emails()).map(Labelled::label)
			.containsExactly("home", "home");
		assertThat(read("linkedin-preamble.csv").birthdays()).containsExactly("", "");
	}

	private static Imported read(String file) throws IOException {
		return Imported.from(FOLDER.resolve(file), ReadOptions.NONE);
	}

	private static List<String> strings(JsonNode array) {
		return array.valueStream().map(JsonNode::asString).toList();
	}

}
