package app.contacts.admin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Role;
import app.contacts.account.WayIn;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

class AdministrationTest extends WithABook {

	@Test
	void aNewUserHasAPersonalBookAndAUsernameIsNeverReused() {
		Client admin = this.app.admin().browser();
		String name = TestApp.unique("new");
		admin.submit("/admin/users", "username", name.toUpperCase(Locale.ROOT), "password", TestApp.PASSWORD);
		assertThat(new Person(this.app, name).browser().get("/books").text()).contains(name + "'s contacts");
		admin.submit("/admin/users/" + name + "/enabled", "enabled", false);
		assertThat(admin.submit("/admin/users", "username", name, "password", TestApp.PASSWORD).text())
			.contains("is taken");
		assertThat(admin.submit("/admin/users", "username", "two words", "password", TestApp.PASSWORD).body())
			.contains("A username has", "value=\"two words\"")
			.doesNotContain(TestApp.PASSWORD);
	}

	@Test
	void aResetEndsEverySignInAndCanDemandANewPassword() {
		Client open = this.owner.browser();
		Client phone = this.owner.withAppPassword(false);
		this.app.admin()
			.browser()
			.submit("/admin/users/" + this.owner.name() + "/password", "password", "temporary", "mustChange", true);
		phone.get("/api/v1/me").expect(401);
		assertThat(phone.basic(this.owner.name(), "temporary").get("/api/v1/me").expect(401).body())
			.contains("change the password first");
		assertThat(open.get("/contacts").location()).isEqualTo("/login");
		String form = open.signIn(this.owner.name(), "temporary").get(this.ada.path()).expect(302).location();
		open.submit(form, "currentPassword", "temporary", "password", "my very own", "passwordAgain", "my very own");
		open.get(this.ada.path()).expect(200);
	}

	@Test
	void aLeaversBooksGoToSomeoneElseWhoIsTold() {
		this.owner.makePrivate(this.ada);
		Client admin = this.app.admin().browser();
		String page = "/admin/users/" + this.owner.name();
		assertThat(admin.get(page).text()).contains("owns 2 books").doesNotContain("Customers");
		assertThat(admin.submit(page + "/hand-over", "owner", this.colleague.name()).text())
			.contains("Handed over 2 address books");
		assertThat(this.colleague.may(Right.ADMIN, this.ada)).isTrue();
		assertThat(List.of(this.owner, this.app.admin())).noneMatch((person) -> person.may(Right.READ, this.ada));
		assertThat(List.of(this.owner, this.colleague))
			.allSatisfy((told) -> assertThat(told.browser().get("/users/" + told.account().id()).text())
				.contains("admin: Handed over an address book"));
	}

	@Test
	void theLastAdministratorStaysEvenWhenTwoRemoveEachOther() {
		try (TestApp own = TestApp.start(this.database.create())) {
			own.admin().api().json("PATCH", "/api/v1/users/admin", "{'enabled': false}").expect(409);
			assertThat(own.admin().browser().submit("/admin/users/admin/roles", "role", "USER").text())
				.contains("is the last administrator");
			List<Account> both = List.of(own.admin().account(), own.user("second", Role.ADMIN).account());
			assertThat(IntStream.of(0, 1)
				.parallel()
				.mapToObj((i) -> Optional.ofNullable(catchThrowable(() -> Person.callAs(
						WayIn.PASSWORD.authenticate(both.get(i)),
						() -> own.bean(AccountAdminService.class).update(both.get(1 - i).username(), false, null)))))
				.filter(Optional::isPresent)).hasSize(1);
		}
	}

	@Test
	void aLostAdministratorPasswordIsReplacedOnceBySetting() {
		Map<String, String> settings = this.database.create();
		try (TestApp recovered = TestApp.start(settings, "contacts.admin.reset-password", "found again")) {
			Client browser = recovered.stranger().signIn("admin", "found again");
			browser.submit(browser.get("/contacts").location(), "currentPassword", "found again", "password",
					"kept for good", "passwordAgain", "kept for good");
		}
		try (TestApp again = TestApp.start(settings, "contacts.admin.reset-password", "found again")) {
			again.stranger().signIn("admin", "kept for good").get("/admin/users").expect(200);
		}
	}

}
