package app.contacts.factor;

import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.account.Role;
import app.contacts.invitation.InvitationService;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Each other way in, against an account that has a second factor. */
class NoWayRoundTest extends WithASecondFactor {

	@Test
	void thePasswordAloneGrantsNothingAndSetsNoCookieThatWould() {
		Client browser = this.app.stranger();
		browser.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD, "remember-me", "on");
		assertThat(browser.cookies()).containsOnlyKeys("SESSION");
		assertSignedOut(browser);
		assertThat(browser.post(this.page + "/off", "code", this.phone.freshCode()).location()).isEqualTo("/login");

		assertThat(browser.get("/login/code").body()).contains("name=\"remember-me\"");
		browser.post("/login/code", "code", this.phone.freshCode(), "remember-me", "on");
		browser.cookies().remove("SESSION");
		browser.get(this.ada.path()).expect(200);
		assertThat(browser.get(this.page).location()).isEqualTo("/login");
		assertThat(halfway(browser).get(this.page).location()).isEqualTo("/login");
		assertThat(browser.post("/login/code", "code", this.phone.freshCode()).location()).isEqualTo(this.page);
	}

	@Test
	void theCodeAloneGrantsNothing() {
		Client browser = this.app.stranger();
		browser.post("/login", "username", this.owner.name(), "password", "wrong");
		browser.post("/login/code", "username", this.owner.name(), "code", this.phone.freshCode());
		assertSignedOut(browser);
	}

	@Test
	void neitherStepRaisesASessionThatSomeoneElseKnows() {
		Client browser = this.app.stranger();
		browser.get("/login");
		Client before = copyOf(browser);
		Client between = copyOf(halfway(browser));
		assertThat(before.get("/login/code").location()).isEqualTo("/login?again");
		browser.post("/login/code", "code", this.phone.freshCode());
		browser.get("/contacts").expect(200);
		assertSignedOut(between);
	}

	@Test
	void httpBasicTakesAnAppPasswordOnly() {
		for (String path : List.of("/api/v1/me", "/dav/")) {
			assertThat(this.owner.api().get(path).expect(401).body()).contains("need an app password");
		}
		this.owner.withAppPassword(false).get("/api/v1/me").expect(200);
	}

	@Test
	void whatWasOpenBeforeEndsButAppPasswordsGoOn() {
		Client open = this.colleague.browser();
		Client remembered = this.app.stranger();
		remembered.post("/login", "username", this.colleague.name(), "password", TestApp.PASSWORD, "remember-me", "on");
		Client acting = this.app.admin().browser();
		acting.submit("/admin/act-as", "username", this.colleague.name());
		Client device = this.colleague.withAppPassword(true);
		this.colleague.api().get("/api/v1/me").expect(200);
		Client browser = this.colleague.browser();
		Client copy = copyOf(browser);

		Authenticator.setUp(this.colleague, browser, TestApp.PASSWORD);
		List.of(open, remembered, acting, copy).forEach(WithASecondFactor::assertSignedOut);
		this.colleague.api().get("/api/v1/me").expect(401);
		browser.get("/contacts").expect(200);
		device.get("/api/v1/me").expect(200);
	}

	@Test
	void aResetOfThePasswordLeavesItAndEndsASignInHalfway() {
		Client halfway = halfway();
		this.app.admin()
			.browser()
			.submit("/admin/users/" + this.owner.name() + "/password", "password", "temporary", "mustChange", true);
		halfway.post("/login/code", "code", this.phone.freshCode());
		assertSignedOut(halfway);

		Client browser = this.phone.signIn(this.app.stranger(), "temporary");
		assertThat(browser.get("/contacts").location()).endsWith("/password");
	}

	@Test
	void disablingEndsASignInHalfway() {
		Client halfway = halfway();
		this.app.admin().browser().submit("/admin/users/" + this.owner.name() + "/enabled", "enabled", false);
		halfway.post("/login/code", "code", this.phone.freshCode());
		assertSignedOut(halfway);
	}

	@Test
	void anInvitationSetsThePasswordAndLeavesIt() {
		String token = this.app.admin()
			.call(() -> this.app.bean(InvitationService.class).inviteAgain(this.owner.account()))
			.token();
		Client browser = this.app.stranger();
		browser.submit("/invitation/password", "link", token, "password", "my own one", "passwordAgain", "my own one");
		assertSignedOut(browser);
		this.phone.signIn(browser, "my own one");
	}

	@Test
	void actingAsTheUserTakesOneOfOnesOwnAndCannotTouchTheirs() {
		Person admin = this.app.user("admin", Role.ADMIN);
		Client browser = admin.browser();
		assertThat(browser.get("/admin/users/" + this.owner.name()).text())
			.contains("you need a second factor yourself")
			.doesNotContain("Act as this user");
		browser.post("/admin/act-as", "username", this.owner.name()).expect(403);

		Authenticator.setUp(admin, browser, TestApp.PASSWORD);
		assertThat(browser.get("/admin/users/" + this.owner.name()).text()).contains("Act as this user");
		browser.submit("/admin/act-as", "username", this.owner.name());
		browser.get(this.ada.path()).expect(200);
		browser.post(this.page + "/begin", "currentPassword", TestApp.PASSWORD).expect(403);
		for (String change : List.of("/off", "/recovery-codes", "/finish")) {
			browser.post(this.page + change, "code", this.phone.freshCode()).expect(403);
		}
	}

	@Test
	void anAdministratorsResetIsAuditedAndShownToTheUser() {
		Client open = this.phone.browser();
		Client admin = this.app.admin().browser();
		String reset = "/admin/users/" + this.owner.name() + "/second-factor/reset";
		assertThat(admin.submit(reset).text()).contains("The second factor is reset");
		assertThat(admin.submit(reset).text()).contains("has no second factor");
		assertThat(this.app.admin()
			.api()
			.get("/api/v1/audit?action=SECOND_FACTOR_RESET&user=" + this.owner.name())
			.json()
			.get("items")).hasSize(1);
		assertSignedOut(open);
		Client browser = this.owner.browser();
		assertThat(browser.get("/contacts").text()).contains("The administrator admin reset your second factor");

		Authenticator.setUp(this.owner, browser, TestApp.PASSWORD);
		assertThat(signsIn(this.phone.recoveryCodes().get(0))).isFalse();
	}

	@Test
	void anAdministratorCannotResetTheirOwn() {
		Person admin = this.app.user("admin", Role.ADMIN);
		Authenticator.setUp(admin).browser().submit("/admin/users/" + admin.name() + "/second-factor/reset");
		assertThat(admin.account().secondFactor()).isTrue();
	}

	private Client copyOf(Client browser) {
		Client copy = this.app.stranger();
		copy.cookies().putAll(browser.cookies());
		return copy;
	}

}
