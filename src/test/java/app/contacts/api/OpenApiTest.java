package app.contacts.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.account.Role;
import app.contacts.testing.Answer;
import app.contacts.testing.Database;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Holds the served description against the mapped routes and against real answers. */
class OpenApiTest {

	private static final String BASE = "/api/v1";

	private final TestApp app = TestApp.shared(Database.H2);

	private final JsonNode description = this.app.stranger().get(BASE + "/openapi.json").expect(200).json();

	@Test
	void describesExactlyTheMappedRoutes() {
		List<String> described = new ArrayList<>();
		this.description.get("paths")
			.forEachEntry((path, item) -> item.propertyNames()
				.stream()
				.filter((name) -> !name.equals("parameters"))
				.forEach((method) -> described.add(shape(method, BASE + path))));
		List<String> mapped = new ArrayList<>();
		this.app.forEachRoute((method, pattern) -> Stream.of("book", "contact")
			.map((kind) -> pattern.getPatternString().replace("{kind:book|contact}", kind))
			.distinct()
			.filter((path) -> path.startsWith(BASE))
			.forEach((path) -> mapped.add(shape(method.name(), path))));
		assertThat(described).containsExactlyInAnyOrderElementsOf(mapped);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
			get    | /me                        |
			post   | /me/app-passwords          | {'name': 'script'}
			post   | /users                     | {'username': 'described', 'password': 'long-enough'}
			post   | /groups                    | {'name': 'Described'}
			patch  | /me                        | {'displayName': 'Ada'}
			get    | /users                     |
			get    | /groups                    |
			get    | /audit                     |
			get    | /trash                     |
			get    | /contacts/{id}/history     |
			get    | /books                     |
			patch  | /books/{id}                | {'name': 'Renamed'}
			post   | /books/{id}/contacts       | {'name': 'A', 'addresses': [{'city': 'B'}], 'urls': [{'value': 'c'}]}
			post   | /books/{id}/import         | Name,Birthday\\nAda,03/04/1990
			get    | /contacts                  |
			get    | /tags                      |
			put    | /contacts/{id}/favourite   |
			get    | /contacts/{id}/access      |
			get    | /contacts/{id}/explanation |
			delete | /contacts/{id}             |
			""")
	void answersHaveTheDescribedStatusAndProperties(String method, String path, String body) {
		Person person = this.app.user("api", Role.ADMIN);
		BookId book = person.newBook("Book");
		ContactId contact = person.add(book, "Ada Brook", "EMAIL:ada@example.com", "CATEGORIES:Choir");
		this.app.group(person);
		person.api().json("PUT", BASE + contact.path(), "{'title': 'Chair'}").expect(200);
		person.api().json("DELETE", BASE + person.add(book, "Gone").path(), "").expect(204);
		Answer answer = person.api()
			.json(method.toUpperCase(Locale.ROOT),
					BASE + path.replace("/books/{id}", book.path()).replace("/contacts/{id}", contact.path()),
					(body != null) ? body.replace("\\n", "\n") : "");
		JsonNode responses = this.description.get("paths").get(path).get(method).get("responses");
		assertThat(responses.propertyNames()).contains(String.valueOf(answer.status()));
		if (answer.status() != 204) {
			assertMatches(answer.json(),
					responses.get(String.valueOf(answer.status())).at("/content/application~1json/schema"));
		}
	}

	private void assertMatches(JsonNode value, JsonNode schema) {
		if (schema.has("$ref")) {
			assertMatches(value, this.description.requiredAt(schema.get("$ref").asString().substring(1)));
		}
		else if (schema.has("properties")) {
			// An answer has every property, but for the end of a grant that has none.
			assertThat(value.propertyNames()).containsExactlyInAnyOrderElementsOf(schema.get("properties")
				.propertyNames()
				.stream()
				.filter((name) -> value.has(name) || !name.equals("until"))
				.toList());
			value.forEachEntry((name, child) -> assertMatches(child, schema.get("properties").get(name)));
		}
		else if (schema.has("enum")) {
			assertThat(schema.get("enum")).contains(value);
		}
		else if (value.isArray() || schema.has("additionalProperties")) {
			value.forEach((child) -> assertMatches(child,
					schema.required(value.isArray() ? "items" : "additionalProperties")));
		}
		else if (value.isObject()) {
			assertMatches(value, schema.requiredAt("/oneOf/0"));
		}
		else {
			assertThat(schema.toString()).contains(
					'"' + (value.isNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT)) + '"');
		}
	}

	private static String shape(String method, String path) {
		return method.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{[^}]+}", "{}");
	}

}
