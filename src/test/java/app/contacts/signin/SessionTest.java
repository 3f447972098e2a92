package app.contacts.signin;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.testing.Client;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/** What ends a sign-in, and what holds from the next request on in one that is open. */
class SessionTest extends WithABook {

	@Test
	void usernamesIgnoreCaseAndSigningOutEndsTheSession() {
		Client browser = this.app.stranger();
		browser.get("/login");
		String planted = browser.cookies().get("SESSION");
		browser.signIn(this.owner.name().toUpperCase(Locale.ROOT), TestApp.PASSWORD).get(this.ada.path()).expect(200);
		String session = browser.cookies().get("SESSION");
		assertThat(session).isNotEqualTo(planted);
		assertThat(browser.submit("/logout").text()).contains("You are signed out");
		browser.cookies().put("SESSION", session);
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

	@Test
	void groupsRolesAndDisablingHoldInAnOpenSession() {
		Client open = this.colleague.browser();
		Client admin = this.app.admin().browser();
		Recipient group = this.app.group();
		this.owner.share(this.book, group, Grant.VIEWER);
		String account = "/admin/users/" + this.colleague.name();
		for (boolean member : List.of(true, false)) {
			admin.submit("/admin/groups/members", "group", group.name(), "username", this.colleague.name(), "member",
					member);
			open.get(this.ada.path()).expect(member ? 200 : 404);
			admin.submit(account + "/roles", "role", member ? "AUDITOR" : "USER");
			open.get("/admin/audit").expect(member ? 200 : 403);
		}
		admin.submit(account + "/enabled", "enabled", false);
		this.colleague.api().get("/api/v1/me").expect(401);
		admin.submit(account + "/enabled", "enabled", true);
		assertThat(open.get("/contacts").location()).isEqualTo("/login");
		this.colleague.api().get("/api/v1/me").expect(200);
	}

	@Test
	void changingThePasswordEndsOtherSignInsAndRememberMeCookies() {
		Client other = this.owner.browser();
		Client remembered = remembered(this.app, this.owner.name());
		Client script = this.owner.api();
		script.get("/api/v1/me").expect(200);
		Client browser = this.owner.browser();
		String form = "/users/" + this.owner.account().id() + "/password";
		assertThat(browser
			.submit(form, "currentPassword", "wrong", "password", "brand new!", "passwordAgain", "brand new!")
			.text()).contains("not your current password");
		assertThat(
				browser.submit(form, "currentPassword", TestApp.PASSWORD, "password", "short", "passwordAgain", "short")
					.text())
			.contains("at least 8 characters and");
		assertThat(browser
			.submit(form, "currentPassword", TestApp.PASSWORD, "password", "brand new!", "passwordAgain", "brand new!")
			.text()).contains("Your password is changed");
		assertThat(List.of(other, remembered))
			.allSatisfy((ended) -> assertThat(ended.get("/contacts").location()).isEqualTo("/login"));
		script.get("/api/v1/me").expect(401);
		script.basic(this.owner.name(), "brand new!").get("/api/v1/me").expect(200);
	}

	@Test
	void aRememberedUserGivesThePasswordAgainAndLandsWhereTheyWereGoing() {
		Client browser = remembered(this.app, "admin");
		browser.get("/contacts").expect(200);
		assertThat(browser.get("/users/" + this.app.admin().account().id() + "/account").location())
			.isEqualTo("/login");
		assertThat(browser.post("/admin/act-as", "username", this.owner.name()).location()).isEqualTo("/login");
		assertThat(browser.get("/admin/audit?user=x").location()).isEqualTo("/login");
		assertThat(browser.get("/login").text()).contains("needs your password once more");
		assertThat(browser.post("/login", "username", "admin", "password", TestApp.PASSWORD).location())
			.isEqualTo("/admin/audit?user=x");
		browser.get("/admin/audit").expect(200);
	}

	@Test
	void rememberMeSurvivesARestartAndParallelRequests() {
		Map<String, String> settings = this.database.create();
		String cookie;
		try (TestApp before = TestApp.start(settings)) {
			cookie = remembered(before, "admin").cookies().get("remember-me");
		}
		try (TestApp after = TestApp.start(settings)) {
			assertThat(IntStream.range(0, 8)
				.parallel()
				.map((i) -> after.stranger().with("Cookie", "remember-me=" + cookie).get("/contacts").status()))
				.containsOnly(200);
		}
	}

	@Test
	void beingRememberedReplacesAPlantedSession() {
		Client attacker = this.app.stranger();
		attacker.get("/login");
		Client victim = remembered(this.app, this.owner.name());
		victim.cookies().put("SESSION", attacker.cookies().get("SESSION"));
		victim.get(this.ada.path()).expect(200);
		assertThat(attacker.get(this.ada.path()).location()).isEqualTo("/login");
	}

	@ParameterizedTest
	@ValueSource(strings = { "admin:99999999999999:NONSENSE:x", "admin:99999999999999:SHA256:x", "%zz:1:x", "" })
	void aForgedRememberMeCookieLeadsToTheSignInPage(String content) {
		String cookie = Base64.getEncoder().withoutPadding().encodeToString(content.getBytes(StandardCharsets.UTF_8));
		assertThat(this.app.stranger().with("Cookie", "remember-me=" + cookie).get("/contacts").location())
			.isEqualTo("/login");
	}

	/** A browser that was closed and opened again. */
	private static Client remembered(TestApp app, String username) {
		Client browser = app.stranger();
		browser.post("/login", "username", username, "password", TestApp.PASSWORD, "remember-me", "on").expect(302);
		browser.cookies().remove("SESSION");
		return browser;
	}

}
