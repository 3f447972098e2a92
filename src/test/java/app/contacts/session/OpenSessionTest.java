package app.contacts.session;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.account.Role;
import app.contacts.support.Timestamps;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class OpenSessionTest extends WithABook {

	private static final String FIREFOX = "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0";

	private String home;

	@BeforeEach
	void findHome() {
		this.home = "/users/" + this.owner.account().id();
	}

	@Test
	void myAccountListsEachBrowserAndEndsOne() {
		Client other = this.app.stranger()
			.with("User-Agent", FIREFOX)
			.from("198.51.100.20")
			.signIn(this.owner.name(), TestApp.PASSWORD);
		this.colleague.browser();
		Client browser = this.owner.browser();
		assertThat(browser.get(this.home + "/account").text()).contains("Firefox on Windows", "from 198.51.100.20")
			.containsOnlyOnce("this browser");
		assertThat(others(browser)).hasSize(1);

		assertThat(browser.submit(others(browser).get(0)).text()).contains("That browser is signed out");
		assertSignedOut(other);
		assertThat(others(browser)).isEmpty();
	}

	@Test
	void rememberMeRevivesNoEndedSessionHoweverTheCookieIsSpelled() {
		Client other = remembered();
		String cookie = other.cookies().get("remember-me");
		Client reopened = withCookie(cookie);
		reopened.get("/contacts").expect(200);
		String respelled = Base64.getEncoder()
			.encodeToString(
					new String(Base64.getDecoder().decode(cookie), StandardCharsets.UTF_8).replaceFirst(":", ":0")
						.getBytes(StandardCharsets.UTF_8))
			.replace("=", "");
		withCookie(respelled).get("/contacts").expect(200);
		Client browser = this.owner.browser();
		assertThat(others(browser)).hasSize(1);

		browser.submit(others(browser).get(0));
		this.app.bean(OpenSessions.class).tidyUp();
		List.of(other, reopened, withCookie(cookie), withCookie(respelled)).forEach(OpenSessionTest::assertSignedOut);
		assertThat(others(browser)).isEmpty();
	}

	@Test
	void endingOneLeavesAnotherRememberedBrowser() {
		Client kept = remembered();
		String cookie = kept.cookies().get("remember-me");
		remembered();
		kept.submit(others(kept).get(0));
		withCookie(cookie).get("/contacts").expect(200);
	}

	@Test
	void endingAllOthersEndsCopiesOfMyOwnCookiesAndKeepsMeRemembered() {
		Client other = this.owner.browser();
		Client otherRemembered = remembered();
		Client device = this.owner.withAppPassword(false);
		Client browser = remembered();
		Client copy = this.app.stranger();
		copy.cookies().putAll(browser.cookies());

		assertThat(browser.submit(this.home + "/sessions/end-others").text()).contains("other browsers are signed out");
		List.of(other, otherRemembered, copy).forEach(OpenSessionTest::assertSignedOut);
		assertThat(others(browser)).isEmpty();
		withCookie(browser.cookies().get("remember-me")).get("/contacts").expect(200);
		device.get("/api/v1/me").expect(200);
	}

	@Test
	void signingOutEndsACopyOfTheCookieAndTheEntry() {
		Client browser = remembered();
		Client copy = withCookie(browser.cookies().get("remember-me"));
		browser.submit("/logout");
		assertSignedOut(copy);
		assertThat(others(this.owner.browser())).isEmpty();
	}

	@Test
	void givingThePasswordAgainStaysOneEntry() {
		Client browser = withCookie(remembered().cookies().get("remember-me"));
		browser.signIn(this.owner.name(), TestApp.PASSWORD);
		assertThat(others(browser)).isEmpty();
		browser.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD, "remember-me", "on");
		assertThat(others(browser)).isEmpty();
	}

	@Test
	void anIdleSessionLeavesTheListUnlessItIsRemembered() {
		this.owner.browser();
		remembered();
		this.app.jdbc()
			.sql("UPDATE open_session SET last_seen_at = ?, began_at = ? WHERE account_id = ?")
			.params(Timestamps.now().minusDays(2), Timestamps.now().minusDays(2), this.owner.account().id())
			.update();
		assertThat(others(this.owner.browser())).hasSize(1);
		this.app.bean(OpenSessions.class).tidyUp();
		assertThat(Sql.count(this.app.jdbc(), "open_session WHERE account_id = " + this.owner.account().id()))
			.isEqualTo(2);
	}

	@Test
	void aSessionFromBeforeTheListJoinsItWithItsCookie() {
		Client old = remembered();
		this.app.jdbc().sql("DELETE FROM open_session WHERE account_id = ?").param(this.owner.account().id()).update();
		this.app.jdbc()
			.sql("""
					DELETE FROM spring_session_attributes WHERE attribute_name = 'openSession'
					AND session_primary_id IN (SELECT primary_id FROM spring_session WHERE principal_name = ?)""")
			.param(this.owner.name())
			.update();
		old.get(this.home + "/account").expect(200);

		Client browser = this.owner.browser();
		browser.submit(others(browser).get(0));
		assertSignedOut(old);
	}

	@Test
	void nobodyElseEndsMine() {
		Client mine = this.owner.browser();
		String end = others(this.owner.browser()).get(0);
		this.colleague.browser().submit(end.replace(this.home + "/", "/users/" + this.colleague.account().id() + "/"));
		Client acting = this.app.admin().browser();
		acting.submit("/admin/act-as", "username", this.owner.name());
		assertThat(others(acting)).isEmpty();
		acting.post(end).expect(403);
		acting.post(this.home + "/sessions/end-others").expect(403);
		mine.get("/contacts").expect(200);
	}

	@Test
	void endingAnAdministratorsSessionEndsTheirActing() {
		Person admin = this.app.user("admin", Role.ADMIN);
		Client acting = admin.browser();
		acting.submit("/admin/act-as", "username", this.owner.name());
		this.home = "/users/" + admin.account().id();
		Client browser = admin.browser();
		browser.submit(others(browser).get(0));
		assertSignedOut(acting);
	}

	/** Where the buttons post that end one session each. */
	private List<String> others(Client browser) {
		return browser.get(this.home + "/account").expect(200).all("action=\"([^\"]+/end)\"");
	}

	private Client remembered() {
		Client browser = this.app.stranger();
		browser.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD, "remember-me", "on");
		return browser;
	}

	private Client withCookie(String rememberMe) {
		Client browser = this.app.stranger();
		browser.cookies().put("remember-me", rememberMe);
		return browser;
	}

	private static void assertSignedOut(Client browser) {
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

}
