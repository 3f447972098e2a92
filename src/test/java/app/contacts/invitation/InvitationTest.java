package app.contacts.invitation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.testing.Answer;
import app.contacts.testing.AtOnce;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

class InvitationTest extends OnBothDatabases {

	private final String name = TestApp.unique("invited");

	private final String page = "/admin/users/" + this.name;

	private Client admin;

	private String link;

	@BeforeEach
	void invite() {
		this.admin = this.app.admin().browser();
		this.link = linkOn(
				this.admin.post("/admin/users", "username", this.name, "password", "", "displayName", "Ada"));
	}

	@Test
	void theColleagueSetsTheirOwnPasswordOnce() {
		assertThat(this.admin.get(this.page).text()).contains("Ada", "has not been used yet");
		Client browser = this.app.stranger();
		browser.basic(this.name, "").get("/api/v1/me").expect(401);
		assertThat(browser.get("/invitation").expect(200).text()).contains("Paste the whole link");
		assertThat(browser.post("/invitation", "link", " <" + this.link + ">.").expect(200).body()).contains(this.name);

		assertThat(accept(this.link, "my own one").location()).isEqualTo("/login");
		assertThat(browser.signIn(this.name, "my own one").get("/contacts").expect(200).text())
			.doesNotContain("The administrator");
		assertThat(accept(this.link, "another one").expect(410).text()).contains("Ask your administrator");
		assertThat(this.admin.get(this.page).text()).doesNotContain("has not been used yet");
		assertThat(this.app.admin().api().get("/api/v1/audit?user=" + this.name).body()).contains("INVITED",
				"INVITATION_ACCEPTED");
	}

	@Test
	void aMistakeInThePasswordLeavesTheLinkGood() {
		assertThat(accept(this.link, "short").expect(400).text()).contains("at least 8 characters and");
		assertThat(this.app.stranger()
			.post("/invitation/password", "link", this.link, "password", "my own one", "passwordAgain", "my own two")
			.expect(400)
			.text()).contains("The two passwords differ");
		Client browser = this.app.stranger();
		assertThat(browser
			.submit("/invitation/password", "link", this.link, "password", "my own one", "passwordAgain", "my own one")
			.body()).contains("Your password is set", "value=\"" + this.name + "\"");
	}

	@Test
	void theTokenIsInNoAddressThatIsSentAndIsStoredNowhere() {
		assertThat(this.link).matches(Pattern.quote(this.app.address()) + "/invitation#[a-z2-9-]{29}");
		String token = this.link.substring(this.link.indexOf('#') + 1);
		assertThat(accept(this.link, "short").all("(?:action|href|src)=\"([^\"]*)\"").toString()).doesNotContain(token);
		for (String table : List.of("invitation", "audit_event")) {
			assertThat(this.app.jdbc().sql("SELECT * FROM " + table).query().listOfRows().toString())
				.doesNotContain(token);
		}
		assertThat(this.app.jdbc()
			.sql("SELECT attribute_bytes FROM spring_session_attributes")
			.query((row, number) -> new String(row.getBytes(1), StandardCharsets.ISO_8859_1))
			.list()).isNotEmpty().noneMatch((stored) -> stored.contains(token));
	}

	@Test
	void ofManyAtOnceOneSetsThePassword() {
		List<String> passwords = List.of("password 0", "password 1", "password 2", "password 3");
		List<Integer> statuses = AtOnce.run(passwords, (password) -> accept(this.link, password).status());
		assertThat(statuses).containsExactlyInAnyOrder(302, 410, 410, 410);
		this.app.stranger().signIn(this.name, passwords.get(statuses.indexOf(302)));
	}

	@ParameterizedTest
	@ValueSource(strings = { "time", "withdrawal", "a new link", "a reset", "disabling", "disabling and enabling" })
	void itEndsWith(String cause) {
		switch (cause) {
			case "time" -> this.app.jdbc()
				.sql("UPDATE invitation SET expires_at = expires_at - INTERVAL '7' DAY WHERE account_id = ?")
				.param(new Person(this.app, this.name).account().id())
				.update();
			case "withdrawal" -> this.admin.submit(this.page + "/invitation/withdraw");
			case "a new link" -> this.admin.post(this.page + "/invitation").expect(200);
			case "a reset" -> this.admin.submit(this.page + "/password", "password", "made up one");
			default -> {
				this.admin.submit(this.page + "/enabled", "enabled", false);
				this.admin.submit(this.page + "/enabled", "enabled", cause.contains("enabling"));
			}
		}
		accept(this.link, "my own one").expect(410);
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "#", "\0", "#aaaaa-aaaaa-aaaaa-aaaaa-aaaaa", "' OR ''='" })
	void anythingElseIsNoLink(String typed) {
		accept(typed, "my own one").expect(410);
	}

	@Test
	void aLinkForAnAccountInUseIsAResetAndItsUserIsTold() {
		Person user = this.app.user("user");
		Client open = user.browser();
		Client device = user.withAppPassword(false);
		String again = linkOn(this.admin.post("/admin/users/" + user.name() + "/invitation"));
		assertThat(open.get("/contacts").location()).isEqualTo("/login");
		device.get("/api/v1/me").expect(401);
		user.api().get("/api/v1/me").expect(401);

		accept(again, "my own one").expect(302);
		assertThat(open.signIn(user.name(), "my own one").get("/contacts").text())
			.contains("The administrator admin reset your password");
	}

	@Test
	void noLinkIsMadeForATakenNameOneselfOrADisabledAccount() {
		assertThat(this.admin.submit("/admin/users", "username", this.name, "password", "").text())
			.contains("is taken");
		assertThat(this.admin.submit("/admin/users/admin/invitation").text()).contains("Change your own password");
		this.admin.submit(this.page + "/enabled", "enabled", false);
		assertThat(this.admin.submit(this.page + "/invitation").text()).contains("Enable the account first");
	}

	private Answer accept(String typedLink, String password) {
		return this.app.stranger()
			.post("/invitation/password", "link", typedLink, "password", password, "passwordAgain", password);
	}

	private static String linkOn(Answer page) {
		return page.expect(200).all("class=\"secret\">([^<]+)").get(0);
	}

}
