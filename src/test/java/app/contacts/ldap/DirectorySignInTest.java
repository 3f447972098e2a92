package app.contacts.ldap;

import java.util.List;
import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

import app.contacts.account.Role;
import app.contacts.support.Secrets;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithACompany;

import static org.assertj.core.api.Assertions.assertThat;

class DirectorySignInTest extends WithACompany {

	@Test
	void thePagesTheApiAndCardDavLeadToOneAccountHoweverTheNameIsTyped() {
		String ada = hire("ada", "displayName: Ada B. Brook", "mail: ada@example.com");
		assertThat(exists(ada)).isFalse();
		assertThat(browser(" " + ada.toUpperCase(Locale.ROOT) + " ").get("/contacts").expect(200).text())
			.contains("Ada B. Brook (" + ada + ")");
		JsonNode me = phone(ada).get("/api/v1/me").expect(200).json();
		assertThat(me.get("id").asLong()).isEqualTo(person(ada).account().id());
		assertThat(me.get("email").asString()).isEqualTo("ada@example.com");
		phone(ada).with("Depth", "0").send("PROPFIND", "/dav/", "").expect(207);
		assertThat(person(ada).account().roles()).containsExactly(Role.USER);
		assertThat(this.app.admin().api().get("/api/v1/users/" + ada).json().get("origin").asString())
			.isEqualTo("DIRECTORY");
		assertThat(audit(ada)).contains("in the directory", "with the password, by a script or device");
	}

	@ParameterizedTest
	@ValueSource(strings = { "", " ", "\0", "\0" + Staff.PASSWORD, "wrong" })
	void anEmptyOrWrongPasswordIsRefused(String password) {
		String ada = hire("ada");
		assertRefused(ada, password);
		assertThat(exists(ada)).isFalse();
	}

	@ParameterizedTest
	@ValueSource(strings = { "%s*", "*", "%s)(uid=*", "%s)", "%s\\", "%s\0x", "{0}", "$1", "" })
	void filterCharactersInANameMatchNobody(String pattern) {
		String ada = hire("ada");
		assertRefused(pattern.replace("%s", ada), Staff.PASSWORD);
		assertThat(exists(ada)).isFalse();
	}

	@Test
	void aNameThatNoUsernameCouldBeStillSignsIn() {
		String number = TestApp.unique("");
		String name = this.staff.hire("Zoë (*) O'Neil/" + number, "mail: not an address",
				"displayName: " + "Z".repeat(200));
		String group = this.staff.group("R&D, <b>north</b> " + number, name);
		JsonNode me = phone(name).get("/api/v1/me").expect(200).json();
		assertThat(me.get("username").asString()).isEqualTo("zoe..oneil" + number);
		assertThat(me.get("email").asString()).isEmpty();
		assertThat(me.get("displayName").asString()).hasSize(100);
		assertThat(groupsOf("zoe..oneil" + number)).as(group).containsExactly("R&D b north b " + number);
	}

	@Test
	void aNameThatTwoEntriesHaveSignsInNeither() {
		String ada = hire("ada");
		this.staff.add("cn=" + ada + "," + Staff.PEOPLE, "objectClass: inetOrgPerson", "cn: " + ada, "uid: " + ada,
				"userPassword: " + Staff.PASSWORD);
		assertRefused(ada, Staff.PASSWORD);
	}

	@Test
	void aNamesakeOfALocalAccountGetsAnotherName() {
		Person local = this.app.user("ada");
		this.staff.hire(local.name());
		for (String typed : List.of(local.name(), local.name() + "2")) {
			assertThat(phone(typed).get("/api/v1/me").expect(200).json().get("username").asString())
				.isEqualTo(local.name() + "2");
		}
		assertThat(local.api().get("/api/v1/me").json().get("id").asLong()).isEqualTo(local.account().id());
		assertThat(local.browser()
			.submit("/users/" + local.account().id() + "/password", "currentPassword", Staff.PASSWORD, "password",
					"taken over", "passwordAgain", "taken over")
			.text()).contains("This is not your current password");
	}

	@Test
	void wrongPasswordsAreThrottledInEverySpellingWithoutAskingTheDirectory() {
		String ada = hire("ada");
		Client guesser = visitor();
		for (String name : List.of(ada, ada.toUpperCase(Locale.ROOT), ada + " ", "\uFF41" + ada.substring(1),
				"á" + ada.substring(1))) {
			guesser.basic(name, "wrong").get("/api/v1/me").expect(401);
		}
		this.directory.binds.clear();
		guesser.basic(ada, Staff.PASSWORD).get("/api/v1/me").expect(429);
		assertThat(this.directory.binds).doesNotContain(Staff.dn(ada));
		phone(ada).get("/api/v1/me").expect(200);
	}

	@Test
	void aNamesakeCannotWipeOutTheirGuessesAtTheLocalAccount() {
		String name = this.staff.hire(this.app.user("ada").name());
		Client guesser = visitor();
		for (int i = 0; i < 5; i++) {
			guesser.basic(name, Staff.PASSWORD).get("/api/v1/me").expect(200);
			guesser.basic(name, "guess " + i).get("/api/v1/me").expect(401);
		}
		guesser.basic(name, "one more").get("/api/v1/me").expect(429);
	}

	@Test
	void aPhoneDoesNotBindForEveryRequestNorWithARevokedAppPassword() {
		String ada = hire("ada");
		Client phone = phone(ada);
		phone.get("/api/v1/me").expect(200);
		phone.get("/api/v1/me").expect(200);
		visitor().basic(ada, Secrets.random()).get("/api/v1/me").expect(401);
		assertThat(this.directory.binds).containsOnlyOnce(Staff.dn(ada));
	}

	@Test
	void anAccountDisabledHereIsRefusedByEachWayInAndStaysDisabled() {
		String ada = hire("ada");
		Client browser = browser(ada);
		Client device = person(ada).withAppPassword(false);
		this.admin.submit("/admin/users/" + ada + "/enabled", "enabled", false);
		refresh();
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		device.get("/api/v1/me").expect(401);
		assertRefused(ada, Staff.PASSWORD);
		assertThat(person(ada).account().enabled()).isFalse();
	}

	@Test
	void aSecondFactorHoldsUnderEveryNameAndForAPasswordThatWasJustAccepted() {
		String typed = this.staff.hire(this.app.user("ada").name());
		phone(typed).get("/api/v1/me").expect(200);
		Authenticator authenticator = Authenticator.setUp(person(typed + "2"), browser(typed), Staff.PASSWORD);
		for (String name : List.of(typed, typed + "2")) {
			phone(name).get("/api/v1/me").expect(401);
			phone(name).send("PROPFIND", "/dav/", "").expect(401);
			assertThat(visitor().post("/login", "username", name, "password", Staff.PASSWORD).location())
				.isEqualTo("/login/code");
		}
		authenticator.signIn(visitor(), Staff.PASSWORD).get("/contacts").expect(200);
		person(typed + "2").withAppPassword(true).get("/api/v1/me").expect(200);
	}

	@Test
	void anEntryThatIsDisabledThereGetsNoAccount() {
		String ada = hire("ada", "userAccountControl: 514");
		assertRefused(ada, Staff.PASSWORD);
		assertThat(exists(ada)).isFalse();
	}

	@Test
	void onlyTheNamedGroupGivesARole() {
		String ada = hire("ada");
		List<String> lookalikes = List.of(this.staff.group("admin", ada), this.staff.group("ROLE_ADMIN", ada),
				this.staff.group("EVERYONE", ada));
		Client browser = browser(ada);
		browser.get("/admin/users").expect(403);
		this.app.admin().api().json("PATCH", "/api/v1/users/" + ada, "{'roles': ['ADMIN']}").expect(409);
		this.app.admin().api().json("PATCH", "/api/v1/users/" + ada, "{'roles': ['AUDITOR']}").expect(200);
		this.staff.join(Staff.ADMINS, ada);
		refresh();
		browser.get("/admin/users").expect(200);
		assertThat(this.admin.get("/admin/users/" + ada).body())
			.contains("type=\"hidden\" name=\"role\" value=\"ADMIN\"");
		assertThat(person(ada).account().roles()).containsExactly(Role.ADMIN, Role.AUDITOR);
		this.staff.leave(Staff.ADMINS, ada);
		lookalikes.forEach((group) -> this.staff.remove(Staff.groupDn(group)));
		refresh();
		browser.get("/admin/users").expect(403);
	}

	@Test
	void aSecondGroupWithTheAdministratorsNameGivesNoRole() {
		String ada = hire("ada");
		String below = "cn=" + Staff.ADMINS + "," + Staff.groupDn(this.staff.group(TestApp.unique("Club")));
		this.staff.add(below, "objectClass: groupOfNames", "cn: " + Staff.ADMINS, "member: " + Staff.dn(ada));
		try {
			browser(ada).get("/admin/users").expect(403);
			assertThat(this.admin.post("/admin/sign-in/test", "origin", "DIRECTORY").text())
				.contains("Wrong contacts.ldap.admin-group must be the cn of one group, and 2");
		}
		finally {
			this.staff.remove(below);
		}
	}

	@Test
	void whatTheDirectoryKeepsCannotBeChangedHere() {
		String ada = hire("ada");
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		String home = "/users/" + phone(ada).get("/api/v1/me").json().get("id").asLong();
		Client browser = browser(ada);
		Client api = this.app.admin().api();
		assertThat(browser.get(home + "/account").text()).contains("are kept in the directory")
			.doesNotContain("Change password");
		browser.get(home + "/password").expect(409);
		browser.post(home + "/password", "currentPassword", Staff.PASSWORD, "password", "a local one", "passwordAgain",
				"a local one");
		assertThat(this.admin.submit("/admin/users/" + ada + "/password", "password", "a local one").text())
			.contains("can only be changed in the directory");
		assertRefused(ada, "a local one");
		phone(ada).json("PATCH", "/api/v1/me", "{'displayName': 'The boss'}").expect(409);
		api.json("PUT", "/api/v1/groups/" + group + "/members/admin", "").expect(409);
		api.json("DELETE", "/api/v1/groups/" + group + "/members/" + ada, "").expect(409);
		api.json("DELETE", "/api/v1/groups/" + group, "").expect(409);
		assertThat(this.admin.get("/admin/groups").text()).contains(group + " directory", "are kept in the directory");
		assertThat(browser.get("/people?picking=RECIPIENTS&field=q&q=" + group).text())
			.contains("group from the directory");
	}

	private void assertRefused(String name, String password) {
		assertThat(visitor().post("/login", "username", name, "password", password).location())
			.isEqualTo("/login?error");
		visitor().basic(name, password).get("/api/v1/me").expect(401);
		visitor().basic(name, password).send("PROPFIND", "/dav/", "").expect(401);
	}

}
