package app.contacts.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

import app.contacts.card.Card;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Invented files with faults that users of other address books reported. The expected
 * values are model-labelled.
 */
class ReportedFilesTest {

	private static final Path FOLDER = Path.of("src/test/resources/contact-files/import");

	static Stream<Arguments> cases() {
		return JsonMapper.shared()
			.readTree(FOLDER.resolve("expected.json"))
			.propertyStream()
			.map((it) -> Arguments.of(it.getKey(), it.getValue()));
	}

	@ParameterizedTest(name = "{0}")
	@MethodSource("cases")
	void givesTheExpectedContacts(String file, JsonNode expected) throws IOException {
		List<Card> cards = Imported.from(FOLDER.resolve(file), ReadOptions.NONE).cards();
		assertThat(cards).hasSize(expected.size());
		for (int at = 0; at < cards.size(); at++) {
			ObjectNode actual = JsonMapper.shared().valueToTree(cards.get(at).fields());
			actual.set("nameParts", actual.get("name"));
			actual.put("name", cards.get(at).displayName());
			actual.get("phones")
				.forEach((phone) -> ((ObjectNode) phone).put("value",
						phone.get("value").asString().replaceAll("[^+\\d]", "")));
			assertHolds(actual, expected.get(at));
		}
	}

	private static void assertHolds(JsonNode actual, JsonNode expected) {
		if (expected.isObject()) {
			expected.properties().forEach((field) -> assertHolds(actual.get(field.getKey()), field.getValue()));
		}
		else if (expected.isArray()) {
			assertThat(actual).hasSameSizeAs(expected);
			IntStream.range(0, expected.size()).forEach((at) -> assertHolds(actual.get(at), expected.get(at)));
		}
		else {
			assertThat(actual.asString()).isEqualTo(expected.asString());
		}
	}

}
