package app.contacts.history;

import java.io.IOException;
import java.util.List;
import java.util.Map;

import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.support.Timestamps;
import app.contacts.testing.Browsers;
import app.contacts.testing.Client;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class HistoryTest extends WithABook {

	@Test
	void eachChangeKeepsWhoWhenAndWhatAndCanBeRestored() {
		String original = cardOf(this.ada);
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		Client api = this.colleague.api();
		api.json("PUT", "/api/v1" + this.ada.path(), "{'emails': [], 'title': 'Chair'}").expect(200);
		api.json("PUT", "/api/v1" + this.ada.path(), "{'title': 'Chair'}").expect(200);
		Client browser = this.owner.browser();
		assertThat(browser.get(this.ada.path() + "/history").text())
			.containsOnlyOnce(this.colleague.name() + " changed")
			.contains("emails", "title", "UTC");
		assertThat(browser.get(this.ada.path() + "/history/1").text()).contains("ada@example.com", "Chair");
		browser.submit(this.ada.path() + "/history/1/restore");
		assertThat(cardOf(this.ada)).isEqualTo(original);
		assertThat(browser.get(this.ada.path() + "/history/2").text()).contains("Chair");
	}

	@Test
	void undoBringsADeletedContactBackWithItsSharing() throws IOException {
		this.owner.share(this.ada, this.colleague, Grant.VIEWER);
		HtmlPage deleted = Browsers.open(this.owner, this.ada.path())
			.<HtmlButton>getFirstByXPath("//button[.='Delete']")
			.click();
		assertThat(this.colleague.finds("ada")).isEmpty();
		assertThat(this.colleague.browser().get("/trash").text()).doesNotContain("Ada Brook");
		assertThat(this.owner.browser().get("/trash").text()).contains("Ada Brook");
		deleted.<HtmlButton>getFirstByXPath("//button[.='Undo']").click();
		assertThat(this.colleague.finds("ada")).containsExactly("Ada Brook");
	}

	@Test
	void aBookComesBackWithItsSharingButNotWithWhatWasDeletedBefore() {
		ContactId earlier = this.owner.add(this.book, "Earlier");
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		Client browser = this.owner.browser();
		browser.submit(earlier.path() + "/delete");
		assertThat(browser.submit(this.book.path() + "/delete").text()).contains("Undo");
		assertThat(this.colleague.finds("")).isEmpty();
		this.colleague.api().json("POST", "/api/v1" + this.book.path() + "/contacts", "{'name': 'Late'}").expect(404);
		assertThat(browser.submit("/trash/restore", "id", earlier).text())
			.contains("its address book must come back first");
		browser.submit(this.book.path() + "/restore");
		assertThat(this.colleague.finds("")).containsExactly("Ada Brook");
	}

	@Test
	void theTrashIsEmptiedAfterThirtyDaysAndNoSooner() {
		ContactId recent = this.owner.add(this.book, "Recent");
		BookId oldBook = this.owner.newBook("Old");
		ContactId inOldBook = this.owner.add(oldBook, "Inside");
		Client api = this.owner.api();
		api.json("PUT", "/api/v1" + this.ada.path(), "{'title': 'Has history'}").expect(200);
		Map.of(this.ada, 31, recent, 29, oldBook, 31).forEach((id, days) -> {
			api.json("DELETE", "/api/v1" + id.path(), "").expect(204);
			this.app.jdbc()
				.sql("UPDATE " + id.type() + " SET deleted_at = ? WHERE id = ?")
				.params(Timestamps.now().minusDays(days), id.value())
				.update();
		});
		this.app.bean(TrashPurge.class).tidyUp();
		for (String column : List.of("id FROM acl_object_identity", "id FROM contact", "contact_id FROM contact_term",
				"contact_id FROM contact_version", "id FROM book")) {
			assertThat(this.app.jdbc().sql("SELECT " + column).query(Long.class).set()).as(column)
				.doesNotContain(this.ada.value(), oldBook.value(), inOldBook.value());
		}
		api.json("POST", "/api/v1" + recent.path() + "/restore", "").expect(200);
	}

}
