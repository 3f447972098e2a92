package app.contacts.tag;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.AclWriter;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.sharing.SharingService;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Many;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class TagTest extends WithABook {

	private static final String COMMA = "Smith, Jones & Co";

	@Test
	void aTagMatchesWholeInAnyCaseAndIsCounted() {
		this.owner.add(this.book, "Bo", "CATEGORIES:Smith\\, Jones & Co,Choir,CHOIR");
		this.owner.add(this.book, "Cy", "CATEGORIES:Choir,Ärzte");
		this.owner.add(this.owner.newBook("Other"), "Di", "CATEGORIES:choir,Choir master");
		assertThat(tags(this.owner, "")).containsExactly("Ärzte 1", "Choir 3", "Choir master 1", COMMA + " 1");
		assertThat(tags(this.owner, "?book=" + this.book)).containsExactly("Ärzte 1", "Choir 2", COMMA + " 1");
		assertThat(tagged("CHOIR")).containsExactly("Bo", "Cy", "Di");
		assertThat(tagged("äRZTE")).containsExactly("Cy");
		assertThat(tagged(COMMA)).containsExactly("Bo");
		assertThat(List.of("Smith", "cho", "%", "\0")).allSatisfy((tag) -> assertThat(tagged(tag)).isEmpty());
		assertThat(this.owner.browser().get(this.ada.path()).text()).contains("Choir 3");
	}

	@Test
	void aTagTooLongForAnAddressStillHasItsLink() {
		this.owner.add(this.book, "Bo", "CATEGORIES:" + "語".repeat(1_000));
		Client browser = this.owner.browser();
		String link = browser.get("/contacts").all("href=\"(/contacts\\?tag=[^\"]+)\"").get(0);
		assertThat(link).hasSizeLessThan(100);
		assertThat(browser.get(link).names()).containsExactly("Bo");
	}

	@Test
	void isAddedToAndRemovedFromWhatTheCallerMayEdit() {
		ContactId bo = this.owner.add(this.book, "Bo");
		this.owner.share(this.ada, this.colleague, Grant.EDITOR);
		this.owner.share(bo, this.colleague, Grant.VIEWER);
		Client browser = this.colleague.browser();
		assertThat(browser.submit("/contacts/selection/tag", "id", this.ada, "id", bo, "name", COMMA).text())
			.contains("Tagged 1 contact. Left out 1: you may not edit it");
		assertThat(tagged(COMMA)).containsExactly("Ada Brook");
		assertThat(cardOf(this.ada)).contains("X-KEPT:yes");
		assertThat(browser.submit("/contacts/selection/tag", "id", this.ada, "name", " ").text())
			.contains("Enter a name.");
		browser.submit("/contacts/selection/tag", "id", this.ada, "name", COMMA.toUpperCase(Locale.ROOT), "remove",
				true);
		assertThat(tags(this.owner, "")).isEmpty();
	}

	@Test
	void isRenamedJoinedAndDeletedOnlyWhereTheCallerMayEdit() {
		this.owner.share(this.owner.add(this.book, "Bo", "CATEGORIES:old,NEW,Kept"), this.colleague, Grant.EDITOR);
		this.owner.share(this.owner.add(this.book, "Cy", "CATEGORIES:Old"), this.colleague, Grant.VIEWER);
		this.owner.add(this.book, "Hidden", "CATEGORIES:Old");
		Client browser = this.colleague.browser();
		assertThat(browser.submit("/contacts/tags/rename", "tag", "OLD", "name", "New").text())
			.contains("Renamed the tag on 1 contact. Left out 1:");
		assertThat(tags(this.owner, "")).containsExactly("Kept 1", "New 1", "Old 2");
		browser.submit("/contacts/tags/delete", "tag", "new");
		assertThat(tags(this.colleague, "")).containsExactly("Kept 1", "Old 1");
	}

	@Test
	void aMessageGoesOnceToEachReadableAddress() {
		List<String> emails = List.of("bo+1@example.com", "BO+1@example.com", "a@example.com\\,b@example.com",
				"x&cc=y@example.com");
		emails.forEach((email) -> this.owner.add(this.book, "Bo", "CATEGORIES:Choir", "EMAIL:" + email));
		this.owner.makePrivate(this.owner.add(this.book, "Cy", "CATEGORIES:Choir", "EMAIL:cy@example.com"));
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		Answer page = this.colleague.browser().get("/contacts/write?tag=choir");
		assertThat(page.all("href=\"(mailto:[^\"]+)"))
			.containsExactly("mailto:?bcc=bo%2B1@example.com,x%26cc%3Dy@example.com");
		assertThat(page.text()).contains("1 contact has no email address");
	}

	@Test
	void theSidebarCountsContactsThatAreSharedAlikeAtOnceAndSaysWhenItHasStopped() {
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		List<ContactId> guests = Many.contacts(this.colleague, this.book, 550, (i) -> "FN:Guest\nCATEGORIES:Choir");
		this.owner.revoke(this.book, this.colleague.recipient());
		assertThat(this.colleague.browser().get("/contacts").text()).contains("Choir 550", "550 contacts");

		// Each with an end of its own, so that no two are alike.
		Instant end = Instant.now().plus(Duration.ofDays(1));
		Recipient colleague = this.colleague.recipient();
		this.owner.run(() -> this.app.bean(TransactionTemplate.class)
			.executeWithoutResult((transaction) -> guests.forEach((guest) -> this.app.bean(AclWriter.class)
				.put(guest, colleague, Grant.VIEWER.endingAt(end.plusSeconds(guest.value()))))));
		assertThat(this.colleague.browser().get("/contacts").text()).contains("Choir 500+");
		assertThat(this.colleague.browser().get("/contacts?count=true").text()).contains("550 contacts");
		assertThat(tags(this.colleague, "")).containsExactly("Choir 550");
		assertThat(this.owner.browser().get("/contacts").text()).contains("551 contacts", "Choir 550");

		this.owner.run(() -> this.app.bean(SharingService.class).revokeDirectGrants(this.book, colleague));
		assertThat(tags(this.colleague, "")).isEmpty();
		assertThat(this.app.jdbc()
			.sql("SELECT COUNT(*) FROM audience_member WHERE sid = ?")
			.param(colleague.sid())
			.query(Long.class)
			.single()).isZero();
	}

	private List<String> tagged(String tag) {
		return this.owner.api()
			.get("/api/v1/contacts?tag=" + URLEncoder.encode(tag, StandardCharsets.UTF_8))
			.expect(200)
			.names();
	}

	private static List<String> tags(Person person, String query) {
		return person.api()
			.get("/api/v1/tags" + query)
			.expect(200)
			.json()
			.get("items")
			.valueStream()
			.map((tag) -> tag.get("name").asString() + " " + tag.get("count"))
			.toList();
	}

}
