package app.contacts.carddav;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.contact.ContactService;
import app.contacts.history.TrashService;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Which contacts a sync looks at. Ada is changed behind the product's back, so a sync
 * reports her exactly if it compares the whole collection.
 */
class SyncCostTest extends WithABook {

	@ParameterizedTest
	@ValueSource(strings = { "book", "shared", "all" })
	void aChangeToOneContactComparesNoOther(String collection) {
		boolean singly = collection.equals("shared");
		this.ann.share(singly ? this.ada : this.book, this.bob, Grant.VIEWER);
		Device device = primed(Device.of(this.bob, collection.equals("book") ? this.book : collection));
		ContactId ben = this.ann.add(this.book, "Ben");
		ContactService contacts = this.app.bean(ContactService.class);
		List<Runnable> changes = List.of(() -> this.ann.share(ben, this.bob, Grant.VIEWER),
				() -> rename(this.ann, ben, "Benn"), () -> contacts.delete(ben, (version) -> true),
				() -> this.app.bean(TrashService.class).restore(ben), () -> this.ann.share(ben, this.bob, Grant.BLOCK));
		for (Runnable change : changes) {
			this.ann.run(change);
			assertThat(device.sync()).singleElement().extracting(Reply::href).isNotEqualTo(device.path + "ada.vcf");
		}
		this.ann.share(this.book, this.app.user("cy"), Grant.VIEWER);
		this.ann.run(() -> contacts.move(ben, this.ann.newBook("Other")));
		assertThat(device.sync()).isEmpty();
	}

	@Test
	void neitherDoesAnUploadOrASmallImport() {
		Device device = primed(this.phone);
		device.send("PUT", "ben.vcf", Device.vcard("ben", "Ben")).expect(201);
		this.ann.api().send("POST", "/api/v1/books/" + this.book + "/import", Device.vcard("cy", "Cy")).expect(200);
		assertThat(device.sync()).extracting(Reply::href)
			.containsExactlyInAnyOrder(device.path + "ben.vcf", device.path + "cy.vcf");
	}

	@ParameterizedTest
	@ValueSource(strings = { "group", "entry on the book", "log cleared" })
	void theseCompareEverything(String cause) {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		Device device = primed(Device.of(this.bob, this.book));
		switch (cause) {
			case "group" -> this.app.group(this.bob);
			case "entry on the book" -> this.ann.share(this.book, this.bob, Grant.EDITOR);
			default -> {
				this.ann.makePrivate(this.ann.add(this.book, "Hidden"));
				this.app.jdbc().sql("DELETE FROM book_change WHERE book_id = ?").param(this.book.value()).update();
			}
		}
		assertThat(device.sync()).extracting(Reply::href).containsExactly(device.path + "ada.vcf");
	}

	private Device primed(Device device) {
		assertThat(device.namesAfterSync()).containsExactly("Ada");
		this.app.jdbc().sql("UPDATE contact SET version = version + 1 WHERE id = ?").param(this.ada.value()).update();
		return device;
	}

}
