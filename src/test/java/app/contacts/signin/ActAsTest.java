package app.contacts.signin;

import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Role;
import app.contacts.duplicate.DuplicateService;
import app.contacts.testing.Answer;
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
				"blocked");
		this.acting.submit("/stop-acting");
		assertThat(this.acting.get("/admin/audit?user=" + this.colleague.name()).text())
			.contains(this.administrator.name() + " as " + this.owner.name() + " Blocked");
		assertThat(this.owner.browser().get("/users/" + this.owner.account().id()).text())
			.contains(this.administrator.name() + ": Began to act as you", "Stopped acting as you");
	}

	@Test
	void givesNobodyNewAccess() {
		String me = this.administrator.recipient().key();
		String other = this.colleague.recipient().key();
		BookId open = this.owner.newBook("Open");
		this.owner.share(open, this.administrator, Grant.VIEWER);
		ContactId seen = this.owner.add(open, "Seen");
		ContactId kept = this.owner.add(open, "Private");
		ContactId blocked = this.owner.add(open, "Blocked");
		this.owner.makePrivate(kept);
		this.owner.share(blocked, this.administrator, Grant.BLOCK);
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		String token = this.owner.call(() -> this.app.bean(DuplicateService.class).preview(seen, this.ada).token());
		List<List<Object>> forms = List.of(List.of(this.ada.path() + "/access", "recipient", me, "level", "viewer"),
				List.of(this.book.path() + "/access", "recipient", "everyone", "level", "viewer"),
				List.of(this.book.path() + "/access", "recipient", this.app.group(this.administrator).key(), "level",
						"viewer"),
				List.of(this.book.path() + "/access", "recipient", other, "level", "manager"),
				List.of("/contacts/selection/share", "id", this.ada, "recipient", me, "level", "viewer"),
				List.of(blocked.path() + "/access", "recipient", me, "level", "viewer"),
				List.of(blocked.path() + "/access/revoke", "recipient", me),
				List.of(kept.path() + "/inheritance", "inherit", true),
				List.of(this.book.path() + "/hand-over", "owner", this.administrator.name()),
				List.of("/contacts/selection/move", "id", this.ada, "book", open),
				List.of("/duplicates/merge", "keep", seen, "merge", this.ada, "token", token));
		assertThat(forms).allSatisfy((form) -> {
			Answer answer = this.acting.post(form.get(0).toString(), form.subList(1, form.size()).toArray());
			assertThat(((answer.status() == 302) ? this.acting.get(answer.location()) : answer.expect(403)).text())
				.contains("While you act as someone");
		});
		assertThat(this.administrator.finds("")).containsExactly("Seen");
		assertThat(this.administrator.finds("ada@example.com")).isEmpty();
		assertThat(this.colleague.may(Right.ADMIN, this.book)).isFalse();

	}

	@Test
	void mayTakeAccessAway() {
		String other = this.colleague.recipient().key();
		this.owner.share(this.book, this.colleague, Grant.MANAGER);
		this.acting.submit(this.book.path() + "/access", "recipient", other, "level", "editor");
		this.acting.submit(this.book.path() + "/access", "recipient", other, "level", "viewer");
		assertThat(this.colleague.may(Right.WRITE, this.ada)).isFalse();
		this.acting.submit(this.ada.path() + "/inheritance", "inherit", false, "keepMine", true);
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
		this.acting.submit(this.book.path() + "/access/revoke", "recipient", other);
		assertThat(this.colleague.may(Right.READ, this.book)).isFalse();
	}

	@Test
	void neverTargetsADisabledUser() {
		Client admin = this.app.admin().browser();
		admin.submit("/admin/users/" + this.colleague.name() + "/enabled", "enabled", false);
		admin.post("/admin/act-as", "username", this.colleague.name()).expect(403);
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
