package app.contacts.carddav;

import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.contact.ContactService;
import app.contacts.history.TrashService;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** The one collection that holds all that a user can read. */
class AllContactsTest extends WithABook {

	@Test
	void aDeviceThatWasConnectedToItIsOfferedNothingElse() {
		assertThat(collections(connect(this.bob, "allContacts", true))).containsExactly("All contacts");
		assertThat(collections(connect(this.bob))).hasSize(2).doesNotContain("All contacts");
		assertThat(collections(this.bob.api())).hasSize(2).doesNotContain("All contacts");
	}

	@Test
	void itHoldsBooksAndSingleContactsAndNothingHidden() {
		BookId other = this.ann.newBook("Other");
		ContactId ben = this.ann.add(other, "Ben", "UID:ada");
		this.ann.add(other, "Unshared");
		this.ann.makePrivate(this.ann.add(this.book, "Private"));
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.ann.share(ben, this.bob, Grant.VIEWER);
		this.bob.add(this.bob.newBook("Own"), "Cy");
		Device mac = Device.of(this.bob, "all");
		assertThat(mac.namesAfterSync()).containsExactly("Ada", "Ben", "Cy");
		assertThat(mac.cards.values()).extracting((held) -> held.card().uid()).doesNotHaveDuplicates();

		this.ann.run(() -> this.app.bean(ContactService.class).move(ben, this.book));
		assertThat(mac.sync()).isEmpty();
		this.ann.revoke(this.book, this.bob.recipient());
		assertThat(mac.namesAfterSync()).containsExactly("Ben", "Cy");
	}

	@Test
	void aNewCardGoesToTheUsersOwnBookAndAnEditToTheContact() {
		this.ann.share(this.book, this.bob, Grant.EDITOR);
		Device mac = Device.of(this.bob, "all");
		mac.send("PUT", "new.vcf", Device.vcard("new", "New")).expect(201);
		mac.send("PUT", "ada.vcf", Device.vcard("ada", "Ada B")).expect(204);
		assertThat(this.ann.finds("")).containsExactly("Ada B");
		assertThat(Device.of(this.bob, personalBook()).namesAfterSync()).containsExactly("New");

		this.ann.share(this.book, this.bob, Grant.VIEWER);
		mac.send("PUT", "ada.vcf", Device.vcard("ada", "Ada C")).expect(403);
		mac.send("DELETE", "ada.vcf", "").expect(403);
		assertThat(mac.namesAfterSync()).containsExactly("Ada B", "New");
	}

	@Test
	void aNewCardNeverGoesToSomeoneElsesBook() {
		this.ann.share(this.book, this.bob, Grant.EDITOR);
		this.bob.run(() -> this.app.bean(TrashService.class).deleteBook(personalBook()));
		Device.of(this.bob, "all").send("PUT", "new.vcf", Device.vcard("new", "New")).expect(403);
		assertThat(this.ann.finds("")).containsExactly("Ada");
	}

	private BookId personalBook() {
		return this.bob.call(() -> this.app.bean(BookService.class).list(Right.READ, 0, 1)).get(0).id();
	}

	private List<String> collections(Client client) {
		return Reply
			.in(Device.propfind(client, "/dav/addressbooks/" + this.bob.name() + "/", 1,
					"<resourcetype/><displayname/>"))
			.stream()
			.filter((reply) -> reply.has("addressbook"))
			.map((reply) -> reply.text("displayname"))
			.toList();
	}

}
