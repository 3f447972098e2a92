package app.contacts.api;

import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

import app.contacts.access.Recipient;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ApiTest extends WithABook {

	private Client api;

	private String contact;

	@BeforeEach
	void signIn() {
		this.api = this.owner.api();
		this.contact = "/api/v1" + this.ada.path();
	}

	@Test
	void meNamesRolesAndGroupsAndNoSessionIsMade() {
		Recipient group = this.app.group(this.owner);
		Answer me = this.api.get("/api/v1/me");
		assertThat(me.body().replace('"', '\'')).isEqualTo(
				"{'id':%d,'username':'%s','displayName':'','email':'','roles':['USER'],'groups':['%s']}",
				this.owner.account().id(), this.owner.name(), group.name());
		assertThat(me.header("Set-Cookie")).isEmpty();
		assertThat(this.owner.browser().get("/api/v1/me").expect(401).header("WWW-Authenticate")).startsWith("Basic");
	}

	@Test
	void aContactComesBackAsItWasSent() {
		Answer created = this.api.json("POST", "/api/v1" + this.book.path() + "/contacts",
				"""
						{'name': 'Temi Oyelaran', 'organization': 'Brook; Mills', 'emails': [{'value': 'temi@example.com', 'label': 'work'}],
						 'phones': [{'value': '+1 202 555 0101', 'label': 'mobile'}], 'birthday': '--04-23', 'notes': 'a\\nEND:VCARD'}""")
			.expect(201);
		assertThat(created.body().replace('"', '\'')).contains(
				"'book':" + this.book + ",'name':'Temi Oyelaran','organization':'Brook; Mills'",
				"'emails':[{'value':'temi@example.com','label':'work'}],'phones':[{'value':'+1 202 555 0101','label':'mobile'}]",
				"'family':'Oyelaran'", "'birthday':'--04-23'", "'notes':'a\\nEND:VCARD'",
				"'permissions':['read','write','delete','admin']");
		assertThat(this.api.get(created.location()).json()).isEqualTo(created.json());
		assertThat(this.api.get("/api/v1/contacts?q=temi").json().get("items")).containsExactly(created.json());
	}

	@Test
	void puttingBackWhatWasReadChangesNothingAndWhatIsLeftOutStays() {
		String before = cardOf(this.ada);
		Answer read = this.api.get(this.contact);
		assertThat(this.api.json("PUT", this.contact, read.body()).expect(200).header("ETag"))
			.isEqualTo(read.header("ETag"));
		assertThat(cardOf(this.ada)).isEqualTo(before);
		this.api.json("PUT", this.contact, "{'name': 'Ada Lovell'}").expect(200);
		assertThat(cardOf(this.ada)).contains("FN:Ada Lovell", "N:Lovell;Ada", "ada@example.com", "X-KEPT:yes");
	}

	@Test
	void ifMatchIsHonoured() {
		Client first = this.api.with("If-Match", this.api.get(this.contact).header("ETag"));
		String second = first.json("PUT", this.contact, "{'title': 'One'}").expect(200).header("ETag");
		first.json("PUT", this.contact, "{'title': 'Two'}").expect(412);
		first.json("DELETE", this.contact, "").expect(412);
		this.api.with("If-Match", "nonsense").json("DELETE", this.contact, "").expect(412);
		this.api.with("If-Match", second).json("DELETE", this.contact, "").expect(204);
	}

	@ParameterizedTest
	@ValueSource(strings = { "contacts", "books" })
	void listsPageByCursor(String list) {
		this.owner.add(this.book, "Bert");
		JsonNode first = this.api.get("/api/v1/" + list + "?limit=1").json();
		JsonNode second = this.api.get("/api/v1/" + list + "?limit=1&after=" + first.get("next").asString()).json();
		assertThat(List.of(first.at("/items/0"), second.at("/items/0")))
			.containsExactlyElementsOf(this.api.get("/api/v1/" + list).json().get("items"));
		assertThat(second.get("next").isNull()).isTrue();
	}

	@Test
	void accessListsMarkWhatIsInheritedAndExplanationsNameTheEntry() {
		String user = "user:" + this.colleague.name();
		this.api.json("PUT", this.contact + "/access/" + user, "{'permissions': ['admin']}").expect(204);
		this.api.json("PUT", this.contact + "/access/" + user, "{'permissions': ['write']}").expect(204);
		String entry = "{'recipient':'" + user + "','permissions':['read','write'],'blocked':false,'inherited':false}";
		assertThat(this.api.get(this.contact + "/access").body().replace('"', '\'')).isEqualTo(
				"{'items':[%s,{'recipient':'user:%s','permissions':['read','admin'],'blocked':false,'inherited':true}],'next':null}",
				entry, this.owner.name());
		JsonNode verdicts = this.api.get(this.contact + "/explanation?user=" + this.colleague.name())
			.json()
			.get("permissions");
		assertThat(verdicts.at("/write/entry").toString().replace('"', '\'')).isEqualTo(entry);
		assertThat(verdicts.findValues("allowed")).extracting(JsonNode::asBoolean)
			.containsExactly(true, true, false, false);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '"',
			textBlock = """
					POST | BOOK/contacts           | {}                                | 400 | Enter a name
					POST | BOOK/contacts           | {'name': 'A', 'mails': []}        | 400 | no property 'mails'
					POST | BOOK/contacts           | {'name': 'A', 'emails': 'a@b'}    | 400 | 'emails' has a value of the wrong kind
					POST | BOOK/contacts           | {'name': 'A', 'emails': [null]}   | 400 | 'emails[]' is missing
					POST | BOOK/contacts           | {'name':                          | 400 | not valid JSON at line 1
					POST | BOOK/contacts           | []                                | 400 | one JSON object
					POST | BOOK/contacts           | null                              | 400 | needs a JSON body
					POST | /books                  | {'name': 'a\\u0000b'}             | 400 | control characters
					PUT  | BOOK/access/everyone    | {'permissions': ['fly']}          | 400 | no permission 'fly'
					PUT  | BOOK/access/everyone    | {'permissions': []}               | 400 | at least one permission
					PUT  | BOOK/access/user:ghost  | {'blocked': true}                 | 400 | no user 'ghost'
					PUT  | CONTACT/access/everyone | {'permissions': ['create']}       | 400 | only on books
					PUT  | BOOK/access/user:OWNER  | {'blocked': true}                 | 409 | owns the address book
					PUT  | CONTACT/inheritance     | {}                                | 400 | 'inherit' is missing
					GET  | /contacts?limit=1001    | ""                                | 400 | from 1 to 1000
					GET  | /contacts?after=x       | ""                                | 400 | page marker
					PUT  | /books                  | {}                                | 405 | not supported
					""")
	void badInputGetsAProblemThatNamesTheCause(String method, String path, String body, int status, String detail) {
		Answer answer = this.api
			.json(method,
					"/api/v1" + path.replace("BOOK", this.book.path())
						.replace("CONTACT", this.ada.path())
						.replace("OWNER", this.owner.name()),
					body)
			.expect(status);
		assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
		assertThat(answer.json().get("detail").asString()).contains(detail);
	}

	@ParameterizedTest
	@CsvSource(textBlock = """
			Origin,         https://evil.example, 403
			Origin,         null,                 403
			Origin,         http://127.0.0.1:1,   403
			Sec-Fetch-Site, same-site,            403
			Origin,         OURS,                 204
			""")
	void aWriteFromAnotherOriginIsRefused(String header, String value, int status) {
		this.api.with(header, value.replace("OURS", this.app.address()))
			.json("DELETE", this.contact, "")
			.expect(status);
	}

}
