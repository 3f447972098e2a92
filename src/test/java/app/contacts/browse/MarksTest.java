package app.contacts.browse;

import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class MarksTest extends WithABook {

	@Test
	void aFavouriteIsItsUsersOwnAndLeavesTheCardAlone() {
		this.owner.add(this.book, "Bo");
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		Client api = this.colleague.api();
		String contact = "/api/v1" + this.ada.path();
		String etag = api.get(contact).header("ETag");
		api.json("PUT", contact + "/favourite", "").expect(204);
		api.json("PUT", contact + "/favourite", "").expect(204);
		assertThat(api.get(contact).header("ETag")).isEqualTo(etag);
		assertThat(api.get("/api/v1/contacts?favourite=true").names()).containsExactly("Ada Brook");
		assertThat(this.owner.api().get("/api/v1/contacts?favourite=true").names()).isEmpty();
		assertThat(this.colleague.browser().get(this.ada.path()).body()).contains("aria-pressed=\"true\"");
		this.colleague.withAppPassword(true).json("DELETE", contact + "/favourite", "").expect(403);

		Answer star = this.colleague.browser()
			.with("HX-Request", "true")
			.post(this.ada.path() + "/favourite", "favourite", false);
		assertThat(star.expect(200).body()).startsWith("<button").contains("aria-pressed=\"false\"");
		assertThat(this.colleague.browser().get("/contacts?only=favourites").names()).isEmpty();
	}

	@Test
	void rowsAndPagesSayWhatIsPrivateSharedOrReadOnly() {
		Person guest = this.app.user("guest");
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		this.colleague.add(this.book, "By an editor");
		ContactId secret = this.owner.add(this.book, "Secret");
		this.owner.makePrivate(secret);
		this.owner.share(this.ada, guest, Grant.VIEWER);

		Client browser = this.owner.browser();
		assertThat(badges(browser.get("/contacts"))).containsExactly("Shared", "Private");
		assertThat(badges(browser.get(secret.path()))).containsExactly("Private");
		assertThat(badges(guest.browser().get("/contacts"))).containsExactly("Shared", "Read-only");
		assertThat(browser.get("/contacts?only=private").names()).containsExactly("Secret");
		assertThat(browser.get(this.book.path() + "?only=shared-by-me").names()).containsExactly("Ada Brook");
		assertThat(this.colleague.browser().get("/contacts?only=shared-by-me").names()).isEmpty();
	}

	@Test
	void aRowSaysWhyItMatchedAsText() {
		this.owner.add(this.book, "Ravi", "NOTE:Mended the <b>boiler</b>.");
		for (String path : List.of("/contacts", "/contacts/suggestions")) {
			assertThat(this.owner.browser().get(path + "?q=boiler").body())
				.contains("Notes: Mended the &lt;b&gt;<mark>boiler</mark>&lt;/b&gt;.");
		}
	}

	@Test
	void anAvatarLeavesTitlesOut() {
		this.owner.add(this.book, "Dr. Margaret Hollis Jr.");
		assertThat(this.owner.browser().get("/contacts").all("class=\"avatar[^>]*>([^<]+)")).containsExactly("AB",
				"MH");
	}

	private static List<String> badges(Answer page) {
		return page.all("class=\"badge[^>]*><i[^>]*></i><span>([^<]+)");
	}

}
