package app.contacts.sharing;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.account.AccountAdminService;
import app.contacts.account.GroupService;
import app.contacts.account.Role;
import app.contacts.testing.Browsers;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Display names, and choosing a recipient by typing. HtmlUnit runs without JavaScript.
 */
class PeopleTest extends WithABook {

	private String family;

	@BeforeEach
	void nameTheColleague() {
		this.family = TestApp.unique("Müller");
		this.colleague.browser()
			.submit("/users/" + this.colleague.account().id() + "/profile", "displayName", "<b>Zoë</b> " + this.family,
					"email", this.colleague.name() + ".z@example.com");
	}

	@Test
	void aDisplayNameStandsBesideTheUsernameWhereverAUserIsNamed() {
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		BookId theirs = this.colleague.newBook("Theirs");
		this.colleague.share(theirs, this.owner, Grant.VIEWER);
		this.app.group(this.colleague);
		this.colleague.api().json("PUT", "/api/v1" + this.ada.path(), "{'title': 'Chair'}").expect(200);
		String name = this.colleague.name();
		Map.of(this.owner.browser(), List.of(this.ada.path(), this.ada.path() + "/history", this.ada.path() + "/access",
				this.ada.path() + "/explanation?user=" + name, "/review?recipient=" + name, "/books", theirs.path()),
				this.app.admin().browser(),
				List.of("/admin/users?find=" + name, "/admin/users/" + name, "/admin/groups",
						"/admin/audit?user=" + name))
			.forEach((browser, pages) -> assertThat(pages)
				.allSatisfy((page) -> assertThat(browser.get(page).expect(200).body()).as(page)
					.contains("&lt;b&gt;Zoë&lt;/b&gt; " + this.family + " (" + name + ")")
					.doesNotContain("<b>Zoë")));
	}

	@Test
	void aProfileIsCheckedAndIsOnlyChangedInPerson() {
		Client api = this.owner.api();
		for (String bad : List.of("{'email': 'nowhere'}", "{'email': 'a\\u0000@b'}", "{'displayName': 'a\\nb'}",
				"{'displayName': '" + "x".repeat(101) + "'}")) {
			api.json("PATCH", "/api/v1/me", bad).expect(400);
		}
		this.owner.withAppPassword(false).json("PATCH", "/api/v1/me", "{'displayName': 'Script'}").expect(403);
		api.json("PATCH", "/api/v1/me", "{'displayName': ' Ada\\u202e ', 'email': 'a@b'}").expect(200);
		api.json("PATCH", "/api/v1/me", "{'email': ''}").expect(200);
		assertThat(api.get("/api/v1/me").body()).contains("\"displayName\":\"Ada\",\"email\":\"\"");
	}

	@Test
	void partOfANameLeadsToSuggestionsAndSharesNothingUntilOneIsTicked() throws IOException {
		HtmlPage page = share(Browsers.open(this.owner, this.ada.path()), this.family.replace("Mü", "mu") + " zoe");
		assertThat(page.getUrl().getPath()).isEqualTo(this.ada.path());
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
		page.<HtmlInput>getElementByName("picked").setChecked(true);
		Recipient group = this.app.group();
		page = share(page, group.name().substring(1));
		page.<HtmlInput>getFirstByXPath("//input[@value='" + group.key() + "']").setChecked(true);
		page = page.<HtmlButton>getFirstByXPath("//button[.='Share']").click();
		assertThat(this.colleague.may(Right.READ, this.ada)).isTrue();
		assertThat(page.<HtmlElement>querySelector(".who ul").asNormalizedText()).contains(this.family, group.name(),
				"is Viewer");
	}

	@Test
	void aSelectionIsKeptWhileItsRecipientIsChosen() throws IOException {
		HtmlPage page = share(Browsers.open(this.owner, "/contacts/selection/share?id=" + this.ada), this.family);
		page.<HtmlInput>getElementByName("picked").setChecked(true);
		assertThat(share(page, this.family).asNormalizedText()).contains("Shared 1 contact");
		assertThat(this.colleague.may(Right.READ, this.ada)).isTrue();
	}

	@Test
	void aWholeUsernameSharesAtOnceButNoDisplayNameStandsInForOne() {
		Person impostor = this.app.user("impostor");
		impostor.api()
			.json("PATCH", "/api/v1/me",
					"{'displayName': '" + this.colleague.name() + "', 'email': '" + this.family + "@example.com'}")
			.expect(200);
		Client browser = this.owner.browser();
		String form = this.ada.path() + "/access";
		browser.submit(form, "recipient", this.colleague.name().toUpperCase(Locale.ROOT), "level", "viewer");
		assertThat(browser.submit(form, "recipient", this.family + "@example.com", "level", "viewer").text())
			.contains("Choose whom you mean", "(" + impostor.name() + ")");
		assertThat(this.colleague.may(Right.READ, this.ada)).isTrue();
		assertThat(impostor.may(Right.READ, this.ada)).isFalse();
		assertThat(browser.submit(form, "recipient", "%_", "level", "viewer").text())
			.contains("No user or group matches '%_'");
	}

	@Test
	void aNameThatAUserAndAGroupShareIsAskedAbout() {
		this.app.admin().run(() -> this.app.bean(GroupService.class).create(this.colleague.name()));
		assertThat(this.owner.browser()
			.submit(this.book.path() + "/access", "recipient", this.colleague.name(), "level", "viewer")
			.body()).contains("value=\"user:" + this.colleague.name(), "value=\"group:" + this.colleague.name());
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
	}

	@Test
	void severalGetTheirAccessTogetherOrNotAtAll() {
		assertThat(this.owner.browser()
			.submit(this.book.path() + "/access", "picked", this.colleague.recipient().key(), "picked",
					this.app.group().key(), "level", "blocked")
			.text()).contains("Nothing was changed");
		assertThat(this.owner.call(() -> this.app.bean(SharingService.class).get(this.book)).own()).hasSize(1);
	}

	@Test
	void onlyAFewAreSuggestedAndTheDisabledOnlyForAReview() {
		IntStream.range(0, 12).forEach((i) -> this.app.user("crowd"));
		Client browser = this.owner.browser();
		assertThat(browser.get("/people?picking=USER&field=user&user=crowd").body().split("name=\"picked\""))
			.hasSize(9);
		assertThat(browser.get(this.book.path() + "/access").body()).doesNotContain("crowd");
		this.app.admin().run(() -> this.app.bean(AccountAdminService.class).update(this.colleague.name(), false, null));
		String part = this.colleague.name() + ".z";
		assertThat(browser.get("/people?picking=RECIPIENTS&field=recipient&recipient=" + part).text())
			.contains("Nobody matches");
		assertThat(browser.get("/review?recipient=" + part).body()).contains("value=\"user:" + this.colleague.name());
	}

	@Test
	void aContactShowsWhoHasAccessToItsManagersAlone() {
		Person boss = this.app.user("boss", Role.ADMIN);
		Person blocked = this.app.user("blocked");
		Recipient group = this.app.group(this.colleague, boss);
		this.owner.share(this.book, group, Grant.EDITOR);
		this.owner.share(this.ada, blocked, Grant.BLOCK);
		assertThat(this.owner.browser().get(this.ada.path()).text()).contains(blocked.name() + " is blocked",
				group.name() + " is Editor through the book, includes the administrator " + boss.name());
		assertThat(this.colleague.browser().get(this.ada.path()).text()).doesNotContain("Who has access",
				blocked.name(), "is Editor");
	}

	private static HtmlPage share(HtmlPage page, String typed) throws IOException {
		page.<HtmlInput>getElementByName("recipient").setValue(typed);
		return page.<HtmlButton>getFirstByXPath("//button[.='Share']").click();
	}

}
