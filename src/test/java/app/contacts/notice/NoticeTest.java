package app.contacts.notice;

import java.io.IOException;
import java.util.List;

import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Role;
import app.contacts.book.BookService;
import app.contacts.testing.Browsers;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Each way in which an administrator can come to read contacts is shown to those
 * affected.
 */
class NoticeTest extends WithABook {

	private Person boss;

	private Client admin;

	@BeforeEach
	void signIn() {
		this.boss = this.app.user("boss", Role.ADMIN);
		this.admin = this.boss.browser();
	}

	@Test
	void actingIsShownOnEveryPageUntilTheUserDismissesIt() {
		String notice = this.boss.name() + " acted as you";
		this.admin.submit("/admin/act-as", "username", this.owner.name());
		this.admin.post("/notices/dismiss", "upTo", Long.MAX_VALUE).expect(403);
		this.colleague.browser().submit("/notices/dismiss", "upTo", Long.MAX_VALUE);
		Client browser = this.owner.browser();
		assertThat(List.of("/contacts", this.ada.path(), account(this.owner)))
			.allSatisfy((page) -> assertThat(browser.get(page).text()).contains(notice));
		browser.submit("/notices/dismiss", "upTo", Long.MAX_VALUE);
		assertThat(browser.get("/contacts").text()).doesNotContain(notice);
		assertThat(browser.get(account(this.owner)).text()).contains(notice);
	}

	@Test
	void whatCameAfterThePageWasShownIsNotDismissedWithIt() throws IOException {
		this.boss.call(() -> this.app.bean(AccountAdminService.class).beginActingAs(this.owner.name()));
		HtmlPage page = Browsers.open(this.owner, "/books");
		this.boss.call(() -> this.app.bean(AccountAdminService.class).beginActingAs(this.owner.name()));
		page = page.<HtmlButton>getFirstByXPath("//button[.='Dismiss']").click();
		assertThat(page.getUrl().getPath()).isEqualTo("/books");
		page = page.<HtmlButton>getFirstByXPath("//button[.='Dismiss']").click();
		assertThat(page.asNormalizedText()).doesNotContain("acted as you");
	}

	@Test
	void nothingPushesANoticeOffTheAccountPage() {
		this.admin.submit("/admin/users/" + this.owner.name() + "/password", "password", TestApp.PASSWORD);
		for (int i = 0; i < 60; i++) {
			this.boss.newBook("Noise");
			this.boss.run(() -> this.app.bean(BookService.class).handOverAll(this.boss.account(), this.owner.name()));
		}
		this.app.jdbc().sql("DELETE FROM audit_event WHERE subject = ?").param(this.owner.name()).update();
		assertThat(this.owner.browser().get(account(this.owner)).text())
			.contains(this.boss.name() + " reset your password", "60 times");
	}

	@Test
	void joiningAGroupIsShownToItsMembersAndToThoseWhoShareWithIt() {
		Person creator = this.app.user("creator");
		Person member = this.app.user("member");
		Recipient group = this.app.group(member);
		BookId other = this.colleague.newBook("Other");
		this.colleague.share(other, creator, Grant.EDITOR);
		creator.share(creator.add(other, "Single"), group, Grant.VIEWER);
		this.owner.share(this.book, group, Grant.VIEWER);
		this.admin.submit("/admin/groups/members", "group", group.name(), "username", this.boss.name(), "member", true);
		this.admin.submit("/admin/groups/members", "group", group.name(), "username", this.boss.name(), "member",
				false);
		assertThat(List.of(this.owner, this.colleague, creator, member))
			.allSatisfy((told) -> assertThat(told.browser().get("/contacts").text())
				.contains(this.boss.name() + " joined the group " + group.name()));
		assertThat(this.app.user("bystander").browser().get("/contacts").text()).doesNotContain(group.name());
	}

	@Test
	void soIsAddingOrEnablingAnAccountThatCouldBeTheAdministratorsOwn() {
		Recipient group = this.app.group();
		this.owner.share(this.book, group, Grant.VIEWER);
		this.admin.submit("/admin/groups/members", "group", group.name(), "username", this.colleague.name(), "member",
				true);
		for (boolean enabled : List.of(false, true)) {
			this.admin.submit("/admin/users/" + this.colleague.name() + "/enabled", "enabled", enabled);
		}
		assertThat(this.owner.browser().get(account(this.owner)).text()).contains(
				this.boss.name() + " added " + this.colleague.name() + " to the group " + group.name(),
				this.boss.name() + " enabled the account " + this.colleague.name());
	}

	@Test
	void aHandOverIsShownToTheFormerOwnerAndTheBooksManagers() {
		this.owner.share(this.book, this.colleague, Grant.MANAGER);
		this.admin.submit("/admin/users/" + this.owner.name() + "/hand-over", "owner", this.boss.name());
		assertThat(List.of(this.owner, this.colleague))
			.allSatisfy((told) -> assertThat(told.browser().get("/contacts").text()).contains(this.boss.name()
					+ " handed the address books of " + this.owner.name() + " over to " + this.boss.name()));
	}

	private static String account(Person person) {
		return "/users/" + person.account().id() + "/account";
	}

}
