package app.contacts.sharing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.testing.AclClock;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class TimedShareTest extends WithABook {

	private AclClock clock;

	@BeforeEach
	void stopClock() {
		this.clock = new AclClock(this.app);
	}

	@AfterEach
	void startClock() {
		this.clock.close();
	}

	@Test
	void theRealClockEndsAGrantThoughNothingIsWritten() throws Exception {
		this.clock.close();
		Client api = this.colleague.api();
		this.owner.share(this.book, this.colleague, Grant.VIEWER.endingAt(Instant.now().plusSeconds(3600)));
		api.get("/api/v1" + this.ada.path()).expect(200);
		this.owner.share(this.book, this.colleague, Grant.VIEWER.endingAt(Instant.now().plusSeconds(3)));
		Eventually.holds("the share has ended", () -> !this.colleague.may(Right.READ, this.ada));
		api.get("/api/v1" + this.ada.path()).expect(404);
		assertThat(api.get("/api/v1/books").body()).doesNotContain("Customers");
	}

	@Test
	void fromItsEndAGrantCountsNowhere() {
		this.owner.add(this.book, "Bo Lind", "CATEGORIES:Choir");
		Instant end = this.clock.inHours(1);
		this.owner.share(this.book, this.app.group(this.colleague), Grant.EDITOR.endingAt(end));
		this.owner.share(this.ada, this.colleague, Grant.VIEWER.endingAt(end));
		Client browser = this.colleague.browser();
		Client manager = this.owner.browser();
		this.clock.set(end.minus(1, ChronoUnit.MICROS));
		assertThat(browser.get("/contacts").text()).contains("Ada Brook", "Choir", "Customers");
		assertThat(manager.get("/contacts?only=shared-by-me").names()).containsExactly("Ada Brook");

		this.clock.set(end);
		assertThat(browser.get("/contacts").text()).doesNotContain("Ada Brook", "Choir", "Customers");
		browser.get(this.ada.path()).expect(404);
		this.colleague.api().get("/api/v1" + this.book.path() + "/export").expect(404);
		assertThat(this.colleague.finds("ada")).isEmpty();
		assertThat(manager.get("/contacts?only=shared-by-me").names()).isEmpty();
		assertThat(manager.get(this.ada.path() + "/access").text()).doesNotContain(this.colleague.name());
		assertThat(explanation()).contains("no entry allows it").doesNotContain("until");
		assertThat(review()).doesNotContain("Ada Brook", "until");
		assertThat(this.owner
			.call(() -> this.app.bean(SharingService.class).countDirectGrants(this.book, this.colleague.recipient())))
			.isZero();
	}

	@Test
	void thePageTakesALastDayAndEveryPageShowsIt() {
		Client manager = this.owner.browser();
		manager.submit(this.book.path() + "/access", "recipient", this.colleague.name(), "level", "editor", "until",
				"2099-01-31");
		String ending = "until the end of 31 Jan 2099 (UTC)";
		assertThat(manager.get(this.book.path() + "/access").text()).contains("is Editor " + ending);
		assertThat(manager.get(this.ada.path()).text()).contains("through the book " + ending);
		assertThat(List.of(explanation(), review()))
			.allSatisfy((text) -> assertThat(text).contains("is Editor on the book Customers " + ending));
		assertThat(audit()).contains("is Editor " + ending);

		this.clock.set(Instant.parse("2099-01-31T23:59:59Z"));
		assertThat(this.colleague.may(Right.WRITE, this.ada)).isTrue();
		this.clock.set(Instant.parse("2099-02-01T00:00:00Z"));
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
		this.clock.tidyUp();
		this.clock.tidyUp();
		assertThat(audit()).containsOnlyOnce("had access " + ending);
	}

	@Test
	void aSelectionCanBeSharedForATime() {
		this.owner.browser()
			.submit("/contacts/selection/share", "id", this.ada.value(), "recipient", this.colleague.name(), "level",
					"viewer", "until", "2099-01-31");
		assertThat(explanation()).contains("on this contact until the end of 31 Jan 2099");
	}

	@Test
	void theApiTakesAndShowsAnInstantAndAGrantWithoutOneReplacesIt() {
		put(this.owner, this.colleague.recipient(), "{'permissions': ['read'], 'until': '2099-01-31T18:00:00+01:00'}")
			.expect(204);
		assertThat(entries()).containsOnlyOnce("\"until\":\"2099-01-31T17:00:00Z\"");
		assertThat(explanation()).contains("until 31 Jan 2099, 17:00 UTC");
		put(this.owner, this.colleague.recipient(), "{'permissions': ['read'], 'until': null}").expect(204);
		assertThat(entries()).doesNotContain("2099");
	}

	@Test
	void aBadEndIsRefusedWithItsCauseAndChangesNothing() {
		Map.of(this.clock.now().toString(), "has passed", "-999999999-01-01T00:00:00Z", "has passed", "2099-01-31",
				"with its zone", "2099-01-31T17:00:00", "with its zone", "", "with its zone", "+300000-01-01T00:00:00Z",
				"before the year 9999")
			.forEach((until, cause) -> assertThat(
					put(this.owner, this.colleague.recipient(), "{'permissions': ['read'], 'until': '" + until + "'}")
						.expect(cause.equals("has passed") ? 422 : 400)
						.body())
				.contains(cause));
		assertThat(put(this.owner, this.colleague.recipient(), "{'blocked': true, 'until': '2099-01-31T17:00:00Z'}")
			.expect(400)
			.body()).contains("A block has no end");
		put(this.owner, this.owner.recipient(), "{'permissions': ['admin'], 'until': '2099-01-31T17:00:00Z'}")
			.expect(409);
		Map.of("2001-01-31", "has passed", "31.1.2099", "a date such as", "2099-02-30", "a date such as")
			.forEach((day,
					cause) -> assertThat(this.owner.browser()
						.submit(this.book.path() + "/access", "recipient", this.colleague.name(), "level", "viewer",
								"until", day)
						.body()).contains(cause, "value=\"" + day + "\""));
		assertThat(entries()).doesNotContain("2099", this.colleague.name());
	}

	@Test
	void aManagerCannotGiveThemselvesLonger() {
		Instant end = this.clock.inHours(1);
		Recipient group = this.app.group(this.colleague);
		this.owner.share(this.book, this.colleague, Grant.MANAGER.endingAt(end));
		for (Recipient self : List.of(this.colleague.recipient(), group, Recipient.EVERYONE)) {
			put(this.colleague, self, "{'permissions': ['admin']}").expect(409);
			put(this.colleague, self, "{'permissions': ['read'], 'until': '" + end.plusSeconds(1) + "'}").expect(409);
			assertThatThrownBy(() -> this.colleague.share(this.ada, self, Grant.VIEWER))
				.hasMessageContaining("must end by then");
		}
		put(this.colleague, group, "{'permissions': ['read'], 'until': '" + end + "'}").expect(204);
		put(this.colleague, this.app.user("other").recipient(), "{'permissions': ['read']}").expect(204);
		this.colleague.run(() -> this.app.bean(SharingService.class).setInheriting(this.ada, false, true));
		assertThat(this.colleague.may(Right.ADMIN, this.ada)).isTrue();
		this.clock.set(end);
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
	}

	@Test
	void whatAGuestCreatedEndsWithTheirShare() {
		this.owner.share(this.book, this.colleague, Grant.EDITOR.endingAt(this.clock.inHours(1)));
		this.owner.share(this.book, this.app.group(this.colleague), Grant.EDITOR.endingAt(this.clock.inHours(2)));
		this.colleague.add(this.book, "Typed");
		this.colleague.api()
			.with("Content-Type", "text/vcard")
			.send("POST", "/api/v1" + this.book.path() + "/import",
					"BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Imported\r\nEND:VCARD\r\n")
			.expect(200);
		this.clock.set(this.clock.inHours(1));
		assertThat(this.colleague.finds("")).contains("Typed", "Imported");
		this.clock.set(this.clock.inHours(1));
		assertThat(this.colleague.finds("")).doesNotContain("Typed", "Imported");
	}

	@Test
	void anAdministratorWhoActsAsTheOwnerCanShortenButNotExtend() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER.endingAt(Instant.parse("2099-02-01T00:00:00Z")));
		Client acting = this.app.admin().browser();
		acting.submit("/admin/act-as", "username", this.owner.name());
		for (String day : List.of("", "2099-02-01", "2099-01-30")) {
			acting.post(this.book.path() + "/access", "recipient", this.colleague.name(), "level", "viewer", "until",
					day);
			assertThat(explanation()).contains(day.equals("2099-01-30") ? "30 Jan 2099" : "31 Jan 2099");
		}
	}

	private Answer put(Person caller, Recipient recipient, String body) {
		return caller.api()
			.json("PUT", "/api/v1" + this.book.path() + "/access/" + recipient.key(), body.replace('\'', '"'));
	}

	private String entries() {
		return this.owner.api().get("/api/v1" + this.book.path() + "/access").expect(200).body();
	}

	private String explanation() {
		return this.owner.browser()
			.get(this.ada.path() + "/explanation?user=" + this.colleague.name())
			.expect(200)
			.text();
	}

	private String review() {
		return this.owner.browser().get("/review?recipient=" + this.colleague.name()).expect(200).text();
	}

	private String audit() {
		return this.app.admin().browser().get("/admin/audit?user=" + this.colleague.name()).expect(200).text();
	}

}
