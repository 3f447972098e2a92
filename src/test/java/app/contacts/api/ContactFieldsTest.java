package app.contacts.api;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.testing.Answer;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ContactFieldsTest extends WithABook {

	private static final String DETAILS = """
			{'nickname': 'Addie, Ad', 'department': 'Sales', 'preferredEmail': 'b@example.com', 'preferredPhone': '555 0102',
			'readings': {'given': 'エイダ', 'middle': '', 'family': 'ブルック', 'organization': ''},
			'emails': [{'value': 'a@example.com', 'label': ''}, {'value': 'b@example.com', 'label': 'work'}],
			'phones': [{'value': '555 0101', 'label': 'fax'}, {'value': '555 0102', 'label': 'Boat'}],
			'addresses': [{'label': 'home', 'street': '1 Mill Rd', 'city': 'Leeds', 'region': '', 'postalCode': '', 'country': '',
			'extended': 'Flat 4B', 'poBox': ''}, {'label': 'work', 'street': '', 'city': '', 'region': '', 'postalCode': '',
			'country': '', 'extended': '', 'poBox': '77'}],
			'dates': [{'value': '--06-18', 'label': 'anniversary'}], 'relations': [{'value': 'Ole', 'label': 'spouse'}],
			'messaging': [{'value': '@ada:example.org', 'label': 'Matrix'}], 'social': [{'value': 'ada', 'label': 'GitHub'}],
			'customFields': [{'value': '38', 'label': 'Shoe size'}]}""";

	private Answer put(String body) {
		return this.owner.api().json("PUT", "/api/v1" + this.ada.path(), body);
	}

	@Test
	void detailsComeBackAsSentAlsoInAList() {
		put(DETAILS).expect(200);
		JsonNode listed = this.owner.api().get("/api/v1/contacts?book=" + this.book).json().at("/items/0");
		new JsonMapper().readTree(DETAILS.replace('\'', '"'))
			.forEachEntry((name, value) -> assertThat(listed.get(name)).as(name).isEqualTo(value));
	}

	@Test
	void aScriptThatKnowsOnlyTheFirstFieldsErasesNoOther() {
		put(DETAILS).expect(200);
		String before = cardOf(this.ada);
		put("""
				{'name': 'Ada Brook', 'organization': '', 'title': '', 'urls': [], 'tags': [], 'notes': '', 'birthday': '',
				'emails': [{'value': 'a@example.com'}, {'value': 'c@example.com', 'label': 'work'}],
				'addresses': [{'label': 'home', 'street': '2 Mill Rd', 'city': 'Leeds'}, {'label': 'work', 'street': ''}]}""")
			.expect(200);
		assertThat(cardOf(this.ada)).isEqualTo(before.replace("1 Mill", "2 Mill").replace("b@example", "c@example"));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
			{'preferredEmail': 'x@example.com'}   | not one of the emails
			{'dates': [{'value': '03/04/1990'}]}  | is no date
			{'relations': [{'label': 'spouse'}]}  | 'value' is missing
			{'social': [null]}                    | social[]
			{'readings': {'last': 'x'}}           | last
			{'name': ' '}                         | cannot be empty
			""")
	void aMistakeIsNamed(String body, String message) {
		assertThat(put(body).expect(400).json().get("detail").asString()).contains(message);
	}

	@Test
	void whatAGetGivesCanBePutBackAndChangesNothing() {
		String[] odd = { "EMAIL;PREF=1:no address", "BDAY:soon", "ANNIVERSARY:03/04/1990",
				"X-FIELD:" + "x".repeat(200_000), "ADR:one\\, line", "LABEL;TYPE=WORK:9 High St",
				"IMPP:x-apple:%20%0A%FF", "NICKNAME:" + "n".repeat(2_000), "X-FIELD;ENCODING=b:" + "A".repeat(2_000),
				"X-SOCIALPROFILE;X-USER=ada:", "ORG:;;a;;b",
				"X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;x;0;WORK" };
		for (ContactId id : List.of(this.owner.add(this.book, "Odd", odd), this.owner.add(this.book, ""),
				this.owner.add(this.book, "a".repeat(254) + " b"), this.owner.add(this.book, "Tab\there"))) {
			String before = cardOf(id);
			String path = "/api/v1" + id.path();
			this.owner.api()
				.with("Content-Type", "application/json")
				.send("PUT", path, this.owner.api().get(path).body())
				.expect(200);
			assertThat(Card.parse(cardOf(id)).properties()).isEqualTo(Card.parse(before).properties());
		}
	}

}
