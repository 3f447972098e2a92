package app.contacts.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.Role;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/** The API's history, trash, users, groups and audit log. */
class RecordsApiTest extends WithABook {

	@Test
	void theHistoryIsPagedAndAVersionCanBeReadAndRestored() {
		Client api = this.owner.api();
		String contact = "/api/v1" + this.ada.path();
		String original = cardOf(this.ada);
		api.json("PUT", contact, "{'name': 'Ada Quill'}");
		api.json("PUT", contact, "{'title': 'Chair'}");
		List<JsonNode> versions = all(api, contact + "/history?");
		assertThat(versions).extracting((version) -> version.get("version").asInt()).containsExactly(2, 1);
		assertThat(versions.get(0).toString()).contains(this.owner.name(), "[\"title\"]");
		assertThat(api.get(contact + "/history/1").json().get("name").asString()).isEqualTo("Ada Brook");
		api.json("POST", contact + "/history/1/restore", "").expect(204);
		assertThat(cardOf(this.ada)).isEqualTo(original);
	}

	@Test
	void theTrashHoldsWhatTheCallerCanRestore() {
		ContactId other = this.owner.add(this.book, "Other");
		this.owner.share(this.ada, this.colleague, Grant.EDITOR);
		this.owner.share(other, this.colleague, Grant.VIEWER);
		Client api = this.owner.api();
		Stream.of(this.ada, other, this.owner.newBook("Old"), this.owner.newBook("Older"))
			.forEach((id) -> api.json("DELETE", "/api/v1" + id.path(), "").expect(204));
		assertThat(all(api, "/api/v1/trash?"))
			.extracting((item) -> item.get("type").asString() + " " + item.get("name").asString())
			.containsExactly("book Older", "book Old", "contact Other", "contact Ada Brook");
		assertThat(all(this.colleague.api(), "/api/v1/trash?")).singleElement()
			.asString()
			.contains("Ada Brook", "\"book\":null");
	}

	@Test
	void usersHaveANameAndAnEmailAndGroupsTheirMembers() {
		Client admin = this.app.user("boss", Role.ADMIN).api();
		String name = TestApp.unique("zoe");
		String user = "{'username': '" + name + "', 'password': 'long-enough', 'displayName': 'Zoë " + name
				+ "', 'email': '%s'}";
		admin.json("POST", "/api/v1/users", user.formatted("no address")).expect(400);
		admin.json("POST", "/api/v1/users", user.formatted("zoe@example.com")).expect(201);
		admin.json("PATCH", "/api/v1/users/" + name, "{'enabled': false}").expect(200);
		assertThat(all(admin, "/api/v1/users?q=ZOE@example+" + name + "&")).singleElement()
			.asString()
			.contains("Zoë " + name, "zoe@example.com", "\"enabled\":false");
		Recipient group = this.app.group(this.owner);
		assertThat(admin.get("/api/v1/groups?limit=1000").body())
			.contains(group.name() + "\",\"members\":[\"" + this.owner.name() + "\"]");
	}

	@Test
	void theAuditLogNamesOnlyWhatItsReaderMayRead() {
		Person auditor = this.app.user("auditor", Role.AUDITOR);
		String created = "/api/v1/audit?action=CREATED&user=" + this.owner.name() + "&";
		assertThat(all(auditor.api(), created)).hasSize(2).asString().doesNotContain("Ada Brook", "Customers");
		this.owner.share(this.ada, auditor, Grant.VIEWER);
		assertThat(all(auditor.api(), created)).asString().contains("Ada Brook").doesNotContain("Customers");
	}

	@ParameterizedTest
	@ValueSource(strings = { "/api/v1/users", "/api/v1/groups", "/api/v1/audit" })
	void administrationNeedsThePasswordAndTheNetwork(String path) {
		Person boss = this.app.user("boss", Role.ADMIN);
		boss.api().get(path).expect(200);
		boss.withAppPassword(true).get(path).expect(403);
		boss.api().from("203.0.113.9").get(path).expect(403);
	}

	/** One item a page, so that every cursor is used. */
	private static List<JsonNode> all(Client api, String start) {
		List<JsonNode> items = new ArrayList<>();
		JsonNode page = api.get(start + "limit=1").expect(200).json();
		page.get("items").forEach(items::add);
		while (!page.get("next").isNull()) {
			page = api.get(start + "limit=1&after=" + page.get("next").asString()).expect(200).json();
			page.get("items").forEach(items::add);
		}
		return items;
	}

}
