package app.contacts.calendar;

import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.Grant;
import app.contacts.account.AccountAdminService;
import app.contacts.account.OwnAccountService;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

class BirthdayCalendarTest extends OnBothDatabases {

	private Person ann;

	private Person bob;

	private BookId book;

	private Client browser;

	private String page;

	private String link;

	@BeforeEach
	void subscribe() {
		this.ann = this.app.user("ann");
		this.bob = this.app.user("bob");
		this.book = this.ann.newBook("Team");
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.browser = this.bob.browser();
		this.page = "/users/" + this.bob.account().id() + "/calendar";
		this.link = this.browser.post(this.page, "name", "Wall")
			.expect(200)
			.all(">http://[^/]+(/calendars/[^<]+)<")
			.get(0);
	}

	@Test
	void holdsOnlyWhatTheUserCanReadNow() {
		this.ann.add(this.book, "Ada", "BDAY:1990-04-23", "ANNIVERSARY:20100612");
		this.ann.makePrivate(this.ann.add(this.book, "Private", "BDAY:1990-01-01"));
		this.ann.share(this.ann.add(this.book, "Blocked", "BDAY:1990-01-02"), this.bob, Grant.BLOCK);
		this.ann.share(this.ann.add(this.ann.newBook("Closed"), "Guest", "BDAY:--1231"), this.bob, Grant.VIEWER);
		assertThat(summaries()).containsExactly("Ada: birthday (1990)", "Ada: anniversary (2010)", "Guest: birthday");
		this.ann.revoke(this.book, this.bob.recipient());
		assertThat(summaries()).containsExactly("Guest: birthday");
	}

	@Test
	void namesStayTextAndOddDatesRecur() {
		this.ann.add(this.book, "Leap\\, Lee\\; END:VEVENT", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-02-29");
		this.ann.add(this.book, "Ada", "BDAY:1815-12-10");
		Answer calendar = fetch().expect(200);
		assertThat(calendar.header("Content-Type")).startsWith("text/calendar");
		assertThat(calendar.body()).contains("SUMMARY:Leap\\, Lee\\; END:VEVENT: birthday\r\n",
				"DTSTART;VALUE=DATE:20000229", "BYMONTHDAY=-1", "DTSTART;VALUE=DATE:19041210", "(1815)");
	}

	@Test
	void hasEachDateOnceBeyondTheFirstPage() {
		for (int contact = 0; contact < 26; contact++) {
			this.ann.add(this.book, "Contact " + contact,
					IntStream.rangeClosed(1, 20).mapToObj("X-ABDATE:2001-01-%02d"::formatted).toArray(String[]::new));
		}
		assertThat(fetch().all("UID:(.*)")).hasSize(520).doesNotHaveDuplicates();
	}

	@Test
	void theSecretOpensNothingElseAndNoOtherSecretOpensTheCalendar() {
		String secret = this.link.split("/", -1)[2];
		this.app.stranger().basic(this.bob.name(), secret).get("/api/v1/me").expect(401);
		this.app.stranger().get("/calendars/" + secret + "/other").expect(404);
		String password = this.bob
			.call(() -> this.app.bean(OwnAccountService.class).createAppPassword(this.bob.account(), "Phone", true))
			.secret();
		this.app.stranger().get(this.link.replace(secret, password)).expect(404);
		assertThat(fetch().expect(200).header("Set-Cookie")).isEmpty();
		assertThat(this.browser.get(this.page).text()).contains("Wall", "Last fetched").doesNotContain(secret, "Phone");
	}

	@Test
	void aRevokedLinkEnds() {
		this.browser.submit(this.browser.get(this.page).all("action=\"([^\"]+/revoke)\"").get(0));
		assertThat(fetch().expect(404).body()).startsWith("This calendar link");
	}

	@Test
	void aLinkRestsWhileTheAccountIsDisabledAndEndsWithAReset() {
		Client admin = this.app.admin().api();
		String user = "/api/v1/users/" + this.bob.name();
		admin.json("PATCH", user, "{'enabled': false}").expect(200);
		fetch().expect(404);
		admin.json("PATCH", user, "{'enabled': true}").expect(200);
		fetch().expect(200);
		this.app.admin()
			.run(() -> this.app.bean(AccountAdminService.class)
				.resetPassword(this.bob.name(), "another long one", false));
		fetch().expect(404);
	}

	private Answer fetch() {
		return this.app.stranger().get(this.link);
	}

	private List<String> summaries() {
		return fetch().expect(200).all("SUMMARY:(.*)");
	}

}
