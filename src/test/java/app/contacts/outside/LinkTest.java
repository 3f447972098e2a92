package app.contacts.outside;

import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.Grant;
import app.contacts.account.Role;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.MockProvider;
import app.contacts.testing.Person;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithACompany;

import static org.assertj.core.api.Assertions.assertThat;

class LinkTest extends WithACompany {

	@Test
	void aLinkedAccountKeepsItsSharesLosesItsOldWaysInAndThoseAffectedAreTold() {
		Person ada = this.app.user("ada");
		Person owner = this.app.user("owner");
		BookId book = owner.newBook("Leads");
		owner.share(book, ada, Grant.VIEWER);
		Client oldBrowser = ada.browser();
		Client oldDevice = ada.withAppPassword(false);
		String group = this.staff.group(TestApp.unique("Sales"), this.staff.hire(ada.name()));
		Client phone = phone(ada.name());
		phone.get("/api/v1/books/" + book.value()).expect(404);
		assertThat(this.admin.get("/admin/sign-in").text()).contains("Link with " + ada.name());

		assertThat(link(ada.name(), ada.name() + "2")).contains("now leads to this account");

		phone.get("/api/v1/books/" + book.value()).expect(200);
		assertThat(groupsOf(ada.name())).containsExactly(group);
		assertThat(person(ada.name() + "2").account().enabled()).isFalse();
		assertThat(oldBrowser.get("/contacts").location()).isEqualTo("/login");
		oldDevice.get("/api/v1/me").expect(401);
		visitor().basic(ada.name(), TestApp.PASSWORD).get("/api/v1/me").expect(401);
		assertThat(browser(ada.name()).get("/contacts").text()).contains("The administrator admin linked your account");
		assertThat(owner.browser().get("/contacts").text()).contains("linked the account " + ada.name());
		assertThat(audit(ada.name())).contains("Linked an account");
		assertThat(this.admin.get("/admin/sign-in").text()).doesNotContain("Link with " + ada.name());
		// Enabled again, the second account still has no way in.
		this.admin.submit("/admin/users/" + ada.name() + "2/enabled", "enabled", true);
		phone(ada.name() + "2").get("/api/v1/me").expect(401);
		visitor().basic(ada.name() + "2", "").get("/api/v1/me").expect(401);
	}

	@Test
	void someoneWhoMovesFromTheDirectoryToTheProviderKeepsTheirAccount() {
		String ada = hire("ada");
		browser(ada);
		this.staff.remove(Staff.dn(ada));
		refresh();
		browser(MockProvider.person(ada));
		link(ada, ada + "2");
		refresh();
		assertThat(browser(MockProvider.person(ada)).get("/contacts").text()).contains("Signed in as " + ada + " ");
	}

	@Test
	void aLinkedAdministratorIsOneOnlyByTheNamedGroup() {
		Person ada = this.app.user("ada", Role.ADMIN);
		browser(this.staff.hire(ada.name()));
		link(ada.name(), ada.name() + "2");
		assertThat(ada.account().roles()).containsExactly(Role.USER);
	}

	@Test
	void aLinkNeedsAnotherAccountFromOutsideAndSparesAdmin() {
		String ada = hire("ada");
		browser(ada);
		assertThat(link(ada, ada)).contains("Choose another, enabled account");
		assertThat(link(ada, this.app.user("local").name())).contains("Choose another, enabled account");
		assertThat(link(ada, "nobody")).contains("There is no user");
		assertThat(link("admin", ada)).contains("The account admin stays local");
	}

	@Test
	void noLinkGoesRoundASecondFactor() {
		Person ada = this.app.user("ada");
		Authenticator.setUp(ada);
		browser(MockProvider.person(ada.name()));
		assertThat(link(ada.name(), ada.name() + "2"))
			.contains("would go round the second factor of " + ada.name() + ".");
		browser(this.staff.hire(ada.name()));
		link(ada.name(), ada.name() + "3");
		assertThat(visitor().post("/login", "username", ada.name(), "password", Staff.PASSWORD).location())
			.isEqualTo("/login/code");
		assertThat(link(this.app.user("other").name(), ada.name())).contains("would go round the second factor");
	}

	@Test
	void anAdministratorFromOutsideDoesNotReplaceTheLastLocalOne() {
		Client outsider = browser(MockProvider.person(TestApp.unique("ada"), "contacts-admins"));
		assertThat(outsider.submit("/admin/users/admin/enabled", "enabled", false).text())
			.contains("last administrator with a local account");
	}

	@Test
	void anAccountMadeLocalLosesWhatTheDirectoryGaveAndOutlivesItsEntry() {
		String ada = hire("ada");
		this.staff.join(Staff.ADMINS, ada);
		Client browser = browser(ada);
		assertThat(this.admin.submit("/admin/users/" + ada + "/make-local", "password", "short").text())
			.contains("Nothing was changed");
		browser.get("/admin/users").expect(200);
		this.admin.submit("/admin/users/" + ada + "/make-local", "password", "a local one");
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		this.staff.remove(Staff.dn(ada));
		refresh();
		assertThat(person(ada).account().roles()).containsExactly(Role.USER);
		assertThat(groupsOf(ada)).isEmpty();
		assertThat(visitor().signIn(ada, "a local one").get("/contacts").location()).endsWith("/password");
		assertThat(audit(ada)).contains("was from the directory");
	}

	private String link(String kept, String newcomer) {
		return this.admin.submit("/admin/users/" + kept + "/link", "newcomer", newcomer).text();
	}

}
