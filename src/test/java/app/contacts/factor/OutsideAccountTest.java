package app.contacts.factor;

import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.MockProvider;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithACompany;

import static org.assertj.core.api.Assertions.assertThat;

/** Accounts whose password is not kept here. */
class OutsideAccountTest extends WithACompany {

	@Test
	void aDirectoryAccountKeepsItsSecondFactorUntilAnAdministratorResetsIt() {
		String ada = hire("ada");
		Authenticator phone = Authenticator.setUp(person(ada), browser(ada), Staff.PASSWORD);
		this.staff.set(Staff.dn(ada), "userPassword", "changed there");
		refresh();
		phone.signIn(visitor(), "changed there").get("/contacts").expect(200);

		this.admin.submit("/admin/users/" + ada + "/second-factor/reset");
		assertThat(visitor().signIn(ada, "changed there").get("/contacts").text()).contains("reset your second factor");
	}

	@Test
	void aLeaverWhoGaveThePasswordInTimeGetsNoFurtherWithTheCode() {
		String ada = hire("ada");
		Authenticator phone = Authenticator.setUp(person(ada), browser(ada), Staff.PASSWORD);
		Client browser = visitor();
		browser.post("/login", "username", ada, "password", Staff.PASSWORD);
		this.staff.remove(Staff.dn(ada));
		refresh();
		browser.post("/login/code", "code", phone.freshCode());
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

	@Test
	void aProvidersAccountIsOfferedNoneAndNeitherKindGetsAnInvitation() {
		String ada = TestApp.unique("ada");
		Client browser = browser(MockProvider.person(ada));
		String home = "/users/" + person(ada).account().id();
		assertThat(browser.get(home + "/account").text()).contains("this browser").doesNotContain("Second factor");
		assertThat(browser.submit(home + "/second-factor/begin", "currentPassword", "").text())
			.contains("Nothing was changed");

		String bo = hire("bo");
		browser(bo);
		for (String name : List.of(ada, bo)) {
			assertThat(this.admin.submit("/admin/users/" + name + "/invitation").text())
				.contains("has no password here")
				.doesNotContain("Make a link");
		}
	}

}
