package app.contacts.factor;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

import app.contacts.account.Role;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Two nodes on one database, of which one has {@code contacts.admin.second-factor}. */
class RequiredFactorTest {

	private static final List<String> PAGES = List.of("/admin/users", "/admin/audit", "/admin/rules");

	private static Map<String, String> settings;

	private static TestApp before;

	private static TestApp app;

	@BeforeAll
	static void start() {
		settings = Database.POSTGRES.create();
		before = TestApp.start(settings);
		app = TestApp.start(settings, "contacts.admin.second-factor", "true");
	}

	@AfterAll
	static void stop() {
		app.close();
		before.close();
	}

	@Test
	void anAdministratorWithoutOneIsAskedToSetItUp() {
		Person admin = app.user("admin", Role.ADMIN);
		Client browser = admin.browser();
		String prompt = "/users/" + admin.account().id() + "/second-factor?required";
		assertThat(PAGES).allSatisfy((page) -> assertThat(browser.get(page).location()).isEqualTo(prompt));
		assertThat(browser.post("/admin/groups", "name", "Unmade").location()).isEqualTo(prompt);
		assertThat(browser.get(prompt).text()).contains("Administration needs a second factor");
		assertThat(browser.from("198.51.100.9").get("/admin/users").expect(403).text()).contains("admin network");
		browser.get("/contacts").expect(200);

		Authenticator phone = Authenticator.setUp(admin, browser, TestApp.PASSWORD);
		PAGES.forEach((page) -> browser.get(page).expect(200));
		assertThat(phone.browser().get("/admin/groups").expect(200).text()).doesNotContain("Unmade");

		browser.submit(prompt.replace("?required", "/off"), "code", phone.freshCode());
		assertThat(browser.get("/admin/users").location()).isEqualTo(prompt);
	}

	@Test
	void itLastsThroughWhatRenewsTheSession() {
		Person admin = app.user("admin", Role.ADMIN);
		Client browser = Authenticator.setUp(admin).browser();
		String home = "/users/" + admin.account().id();
		browser.submit(home + "/password", "currentPassword", TestApp.PASSWORD, "password", "brand new!",
				"passwordAgain", "brand new!");
		browser.submit(home + "/sessions/end-others");
		browser.submit("/admin/act-as", "username", app.user("user").name());
		browser.submit("/stop-acting");
		browser.get("/admin/users").expect(200);
	}

	@Test
	void theApiAndRememberMeAreNoWayRound() {
		Person admin = app.user("admin", Role.ADMIN);
		for (String path : List.of("/api/v1/users", "/api/v1/groups", "/api/v1/audit")) {
			assertThat(admin.api().get(path).expect(403).body()).contains("need a second factor");
			admin.withAppPassword(false).get(path).expect(403);
			admin.api().at(before.address()).get(path).expect(200);
		}
		Authenticator phone = Authenticator.setUp(admin);
		admin.api().get("/api/v1/users").expect(401);

		Client browser = app.stranger();
		browser.post("/login", "username", admin.name(), "password", TestApp.PASSWORD);
		browser.post("/login/code", "code", phone.freshCode(), "remember-me", "on");
		browser.cookies().remove("SESSION");
		browser.get("/contacts").expect(200);
		assertThat(browser.get("/admin/users").location()).isEqualTo("/login");
	}

	@Test
	void othersAreNotAsked() {
		Person auditor = app.user("auditor", Role.AUDITOR);
		auditor.browser().get("/admin/audit").expect(200);
		auditor.api().get("/api/v1/audit").expect(200);
		auditor.browser().get("/admin/users").expect(403);
		Authenticator.setUp(app.user("user")).browser().get("/admin/users").expect(403);
	}

	@Test
	void sessionsFromBeforeTheSettingGainNothing() {
		Person admin = before.user("admin", Role.ADMIN);
		Client open = admin.browser();
		open.get("/admin/users").expect(200);
		assertThat(open.at(app.address()).get("/admin/users").location()).endsWith("/second-factor?required");

		open.submit("/admin/act-as", "username", before.user("user").name());
		assertThat(open.at(app.address()).get("/contacts").location()).isEqualTo("/login");
	}

	@Test
	void theRulesPageShowsAndTriesTheRule() {
		Person admin = app.user("admin", Role.ADMIN);
		Client browser = Authenticator.setUp(admin).browser();
		String trial = "/admin/rules?path=/admin/users&username=";
		assertThat(browser.get(trial + app.user("admin", Role.ADMIN).name()).text()).contains(
				"asked to set up a second factor", "!@settings.adminSecondFactor or hasAnyAuthority('FACTOR_TOTP'");
		assertThat(browser.get(trial + admin.name()).text()).contains("Refused, and asked to sign in");
		assertThat(browser.get(trial + admin.name() + "&way=PASSWORD_AND_CODE").text()).contains("Allowed.");
	}

	@Test
	void twoNodesAcceptACodeOnce() {
		Person user = app.user("user");
		Authenticator phone = Authenticator.setUp(user);
		for (String code : List.of(phone.freshCode(), phone.recoveryCodes().get(0))) {
			List<Client> browsers = Stream.of(app, before, app, before, app, before).map(TestApp::stranger).toList();
			browsers
				.forEach((browser) -> browser.post("/login", "username", user.name(), "password", TestApp.PASSWORD));
			assertThat(WithASecondFactor.race(user, browsers, code)).containsOnlyOnce("/contacts");
		}
	}

	@Test
	void theLoneAdministratorWhoLostThePhoneStartsOver() {
		Client lost = Authenticator.setUp(app.admin()).browser();
		try (TestApp after = TestApp.start(settings, "contacts.admin.second-factor", "true",
				"contacts.admin.reset-password", "temporary one")) {
			assertThat(lost.get("/contacts").location()).isEqualTo("/login");
			Client browser = after.stranger().signIn("admin", "temporary one");
			assertThat(browser
				.submit("/users/" + after.admin().account().id() + "/password", "currentPassword", "temporary one",
						"password", "brand new!", "passwordAgain", "brand new!")
				.text()).contains("Reset a second factor, by contacts.admin.reset-password");
			Authenticator.setUp(after.admin(), browser, "brand new!");
			browser.get("/admin/users").expect(200);
		}
	}

}
