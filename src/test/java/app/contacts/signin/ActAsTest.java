package app.contacts.signin;

import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.account.AccountAdminService;
import app.contacts.account.Role;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ActAsTest extends WithABook {

	private Person administrator;

	private Client acting;

	@BeforeEach
	void begin() {
		this.administrator = this.app.user("boss", Role.ADMIN);
		this.acting = this.administrator.browser();
		this.acting.get(this.ada.path()).expect(404);
		this.acting.submit("/admin/act-as", "username", this.owner.name());
	}

	@Test
	void showsABannerOnEveryPageUntilItEnds() {
		for (String page : List.of("/contacts", this.ada.path(), "/contacts/0", "/admin/users", "/login")) {
			assertThat(this.acting.get(page).text()).as(page).contains("acting as " + this.owner.name(), "Stop acting");
		}
		assertThat(this.acting.submit("/stop-acting").text()).contains("Signed in as " + this.administrator.name())
			.doesNotContain("acting as");
		this.acting.get(this.ada.path()).expect(404);
		this.acting.get("/admin/users").expect(200);
	}

	@Test
	void recordsTheRealActorAndTellsTheUser() {
		this.acting.submit(this.ada.path() + "/access", "recipient", this.colleague.recipient().key(), "level",
				"viewer");
		this.acting.submit("/stop-acting");
		assertThat(this.acting.get("/admin/audit?user=" + this.colleague.name()).text())
			.contains(this.administrator.name() + " as " + this.owner.name() + " Shared");
		assertThat(this.owner.browser().get("/users/" + this.owner.account().id()).text())
			.contains(this.administrator.name() + ": Began to act as you", "Stopped acting as you");
	}

	@Test
	void changesNoCredentials() {
		String home = "/users/" + this.owner.account().id();
		this.acting.post(home + "/app-passwords", "name", "Back door").expect(403);
		this.acting
			.post(home + "/password", "currentPassword", TestApp.PASSWORD, "password", "taken over", "passwordAgain",
					"taken over")
			.expect(403);
	}

	@Test
	void neverTargetsAnAdministratorOrAnUnknownUser() {
		Client admin = this.app.admin().browser();
		admin.post("/admin/act-as", "username", this.administrator.name()).expect(403);
		admin.post("/admin/act-as", "username", "nobody-here").expect(404);
		admin.get("/admin/act-as?username=" + this.owner.name()).expect(404);
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void endsWhenTheAdministratorIsDemotedOrTheUserPromoted(boolean demote) {
		this.app.admin()
			.run(() -> this.app.bean(AccountAdminService.class)
				.update((demote ? this.administrator : this.owner).name(), null,
						Set.of(demote ? Role.USER : Role.ADMIN)));
		assertThat(this.acting.get("/contacts").location()).isEqualTo("/login");
	}

	@Test
	void endsOutsideTheAdminNetwork() {
		assertThat(this.acting.from("203.0.113.200").get("/contacts").location()).isEqualTo("/login");
	}

}
