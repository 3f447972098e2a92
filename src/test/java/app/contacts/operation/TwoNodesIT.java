package app.contacts.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;
import app.contacts.testing.WarProcess.Container;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Two processes on one PostgreSQL, started together on an empty database. No session is
 * sticky.
 */
class TwoNodesIT {

	private static final List<WarProcess> NODES = new ArrayList<>();

	private static String one;

	private static String other;

	private final Client admin = Client.of(one + "/api/v1").basic("admin", "admin");

	private final String name = TestApp.unique("ada");

	@BeforeAll
	static void startBothAtOnce() throws Exception {
		Map<String, String> settings = new HashMap<>(Database.POSTGRES.create());
		settings.put("contacts.demo", "true");
		NODES.add(WarProcess.quick(Container.JETTY, "", settings));
		NODES.add(WarProcess.quick(Container.JETTY, "", settings));
		one = NODES.get(0).address();
		other = NODES.get(1).address();
	}

	@AfterAll
	static void stop() throws Exception {
		for (WarProcess node : NODES) {
			node.close();
		}
	}

	@BeforeEach
	void createUser() {
		this.admin.json("POST", "/users", "{'username': '" + this.name + "', 'password': '" + TestApp.PASSWORD + "'}")
			.expect(201);
	}

	@Test
	void theEmptyDatabaseIsFilledOnce() {
		JsonNode books = this.admin.at(other + "/api/v1").get("/books").expect(200).json().get("items");

		assertThat(books.findValuesAsString("name")).containsOnlyOnce("Customers", "Suppliers");
	}

	@Test
	void aSignInAndASignOutOnOneHoldOnTheOther() {
		Client browser = signIn();
		assertThat(browser.at(other).get("/contacts").expect(200).text()).contains("Signed in as " + this.name);
		Client copy = Client.of(one);
		copy.cookies().putAll(browser.cookies());

		browser.at(other).post("/logout").expect(302);

		assertSignedOut(copy);
	}

	@Test
	void aFormFromOneIsAcceptedByTheOtherWhoseMessageShowsOnceOnTheFirst() {
		Client browser = signIn();
		String book = browser.post("/books", "name", "Friends").expect(302).location();
		String token = browser.get(book).body().replaceFirst("(?s).*name=\"_csrf\" value=\"([^\"]+)\".*", "$1");
		Client form = browser.at(other).with("Content-Type", "application/x-www-form-urlencoded");

		form.send("POST", book + "/rename", "name=Forged&_csrf=wrong").expect(403);
		String next = form.send("POST", book + "/rename", "name=Family&_csrf=" + token).expect(302).location();

		assertThat(browser.get(next).expect(200).body()).contains("Family", "note good");
		assertThat(browser.at(other).get(next).expect(200).body()).contains("Family").doesNotContain("note good");
	}

	@Test
	void aBrowserThatOneRemembersIsKnownToTheOther() {
		assertThat(remembered().at(other).get("/contacts").expect(200).text()).contains("Signed in as " + this.name);
	}

	@Test
	void aRevokeOnOneHoldsOnTheOtherAtTheNextRequest() {
		String book = "/books/" + this.admin.json("POST", "/books", "{'name': 'Board'}").expect(201).json().get("id");
		String contact = "/contacts/"
				+ this.admin.json("POST", book + "/contacts", "{'name': 'Grace Quill'}").expect(201).json().get("id");
		Client browser = signIn().at(other);
		browser.get(contact).expect(404);

		this.admin.json("PUT", book + "/access/user:" + this.name, "{'permissions': ['read']}");
		browser.get(contact).expect(200);
		assertThat(browser.get("/contacts?q=quill").text()).contains("Grace Quill");

		this.admin.json("DELETE", book + "/access/user:" + this.name, "");
		browser.get(contact).expect(404);
		assertThat(browser.get("/contacts?q=quill").expect(200).text()).doesNotContain("Grace Quill");
	}

	@Test
	void anAccountDisabledOnOneIsShutOutOfTheOther() {
		Client browser = signIn().at(other);
		Client remembered = remembered().at(other);
		Client script = Client.of(other).basic(this.name, TestApp.PASSWORD);
		browser.get("/contacts").expect(200);
		script.get("/api/v1/me").expect(200);

		this.admin.json("PATCH", "/users/" + this.name, "{'enabled': false}").expect(200);

		assertSignedOut(browser);
		assertSignedOut(remembered);
		script.get("/api/v1/me").expect(401);
	}

	private Client signIn() {
		return Client.of(one).signIn(this.name, TestApp.PASSWORD);
	}

	/** A browser that was closed, and so has lost its session. */
	private Client remembered() {
		Client browser = Client.of(one);
		browser.post("/login", "username", this.name, "password", TestApp.PASSWORD, "remember-me", "on").expect(302);
		browser.cookies().keySet().retainAll(Set.of("remember-me"));
		assertThat(browser.cookies()).isNotEmpty();
		return browser;
	}

	private static void assertSignedOut(Client browser) {
		assertThat(browser.get("/contacts").expect(302).location()).isEqualTo("/login");
	}

}
