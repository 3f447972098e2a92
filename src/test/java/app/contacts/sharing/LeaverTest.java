package app.contacts.sharing;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * What someone keeps after they were taken off a book, and how a manager learns of it.
 */
class LeaverTest extends WithABook {

	@Test
	void theReviewListsAndRevokesWhatIsInTheTrash() {
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		ContactId deleted = this.colleague.add(this.book, "Put aside");
		BookId gone = this.owner.newBook("Shelved");
		ContactId inside = this.owner.add(gone, "Inside");
		this.owner.share(gone, this.colleague, Grant.MANAGER);
		this.owner.share(inside, this.colleague, Grant.VIEWER);
		Client leaver = this.colleague.api();
		leaver.json("DELETE", "/api/v1" + deleted.path(), "").expect(204);
		leaver.json("DELETE", "/api/v1" + gone.path(), "").expect(204);
		Client browser = this.owner.browser();
		String key = this.colleague.recipient().key();
		String review = "/review?recipient=user%3A" + this.colleague.name();
		assertThat(browser.get(review).text()).contains("Put aside in the trash", "Shelved in the trash",
				"Inside in the trash");
		browser.submit(this.book.path() + "/access/revoke", "recipient", key);
		browser.submit(deleted.path() + "/access/revoke", "recipient", key);
		this.owner.api().json("DELETE", "/api/v1" + gone.path() + "/access/" + key, "").expect(204);
		assertThat(browser.submit(inside.path() + "/access/revoke", "recipient", key, "back", review).text())
			.contains("Nothing that you manage is open");
		leaver.json("POST", "/api/v1" + deleted.path() + "/restore", "").expect(404);
		leaver.json("POST", "/api/v1" + gone.path() + "/restore", "").expect(404);
	}

	@Test
	void whatIsInTheTrashCanBeBlockedButNotShared() {
		this.owner.share(this.ada, this.app.group(this.colleague), Grant.EDITOR);
		Client api = this.owner.api();
		api.json("DELETE", "/api/v1" + this.ada.path(), "").expect(204);
		String entry = "/api/v1" + this.ada.path() + "/access/" + this.colleague.recipient().key();
		api.json("PUT", entry, "{'permissions': ['read']}").expect(404);
		api.json("PUT", entry, "{'blocked': true}").expect(204);
		this.colleague.api().json("POST", "/api/v1" + this.ada.path() + "/restore", "").expect(404);
	}

	@ParameterizedTest
	@CsvSource({ "false, /access/revoke", "true, /access/revoke", "false, /access" })
	void takingAGroupOffABookWarnsOfWhatItsMembersCreated(boolean everyone, String form) {
		Person staying = this.app.user("staying");
		Recipient group = everyone ? Recipient.EVERYONE : this.app.group(this.colleague, staying);
		this.owner.share(this.book, group, Grant.EDITOR);
		this.owner.share(this.book, staying, Grant.EDITOR);
		ContactId made = this.colleague.add(this.book, "Made");
		this.colleague.api()
			.json("DELETE", "/api/v1" + this.colleague.add(this.book, "Put aside").path(), "")
			.expect(204);
		ContactId kept = staying.add(this.book, "Kept");
		Client browser = this.owner.browser();
		assertThat(
				browser.submit(this.book.path() + form, "recipient", group.key(), "level", "viewer", "back", "/review")
					.text())
			.contains("2 contacts in this book are still managed by those who created them: " + this.colleague.name());
		browser.submit(this.book.path() + "/access/revoke-contacts", "recipient", group.key());
		assertThat(this.colleague.may(Right.ADMIN, made)).isFalse();
		assertThat(staying.may(Right.ADMIN, kept)).isTrue();
		this.owner.revoke(this.book, group);
	}

	@Test
	void theWarningCountsNothingThatTheCallerDoesNotManage() {
		Person manager = this.app.user("manager");
		Recipient group = this.app.group(this.colleague);
		this.owner.share(this.book, manager, Grant.MANAGER);
		this.owner.share(this.book, group, Grant.EDITOR);
		this.colleague.makePrivate(this.colleague.add(this.book, "Hidden from the manager"));
		assertThat(manager.browser().submit(this.book.path() + "/access/revoke", "recipient", group.key()).text())
			.doesNotContain("still managed");
	}

}
