package app.contacts.carddav;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.Grant;
import app.contacts.contact.ContactService;
import app.contacts.history.TrashService;
import app.contacts.testing.AclClock;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/** What a user has lost leaves their devices, and does not come back through them. */
class EndedAccessTest extends WithABook {

	private static final String THUNDERBIRD = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Thunderbird/128.3.0";

	private Device device;

	@BeforeEach
	void syncAsAnEditor() {
		this.ann.share(this.book, this.bob, Grant.EDITOR);
		this.device = Device.of(this.bob, this.book)
			.copy(this.bob.withAppPassword(false).with("User-Agent", THUNDERBIRD));
		assertThat(this.device.namesAfterSync()).containsExactly("Ada");
	}

	@ParameterizedTest
	@ValueSource(strings = { "private", "blocked", "deleted", "moved", "deleted on another device" })
	void anEditOfALostContactCreatesNothing(String how) {
		ContactService contacts = this.app.bean(ContactService.class);
		switch (how) {
			case "private" -> this.ann.makePrivate(this.ada);
			case "blocked" -> this.ann.share(this.ada, this.bob, Grant.BLOCK);
			case "deleted" -> this.ann.run(() -> contacts.delete(this.ada, (version) -> true));
			case "moved" -> this.ann.run(() -> contacts.move(this.ada, this.ann.newBook("Other")));
			default -> this.device.copy(this.bob.withAppPassword(false)).send("DELETE", "ada.vcf", "").expect(204);
		}
		this.device.send("PUT", "ada.vcf", Device.vcard("ada", "Copy")).expect(304);
		assertThat(this.ann.finds("Copy")).isEmpty();
		assertThat(this.device.namesAfterSync()).isEmpty();
	}

	@Test
	void aFormThatWasOpenDuringTheSyncIsUndoneToo() {
		this.ann.makePrivate(this.ada);
		this.device.sync();
		this.device.send("PUT", "ada.vcf", Device.vcard("ada", "Copy")).expect(304);
		assertThat(this.device.sync()).extracting(Reply::status).containsExactly("HTTP/1.1 404 Not Found");
	}

	@Test
	void aDeviceMayPutBackWhatItDeletedItself() {
		this.device.send("DELETE", "ada.vcf", "").expect(204);
		this.device.sync();
		this.device.send("PUT", "ada.vcf", Device.vcard("ada", "Back")).expect(201);
		assertThat(this.phone.namesAfterSync()).containsExactly("Back");
	}

	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void aLostBookIsEmptyUntilItComesBack(boolean deleted) {
		TrashService trash = this.app.bean(TrashService.class);
		String ctag = this.device.ctag();
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		this.ann
			.run(deleted ? () -> trash.deleteBook(this.book) : () -> this.ann.revoke(this.book, this.bob.recipient()));

		assertThat(this.device.ctag()).isNotEqualTo(ctag);
		assertThat(this.device.namesAfterSync()).isEmpty();
		assertThat(Reply.only(Device.propfind(this.device.client, this.device.path, 1, "<displayname/>"))
			.text("displayname")).isEqualTo("No longer available");
		assertThat(Reply.in(this.device.report("card:addressbook-query", "<prop><getetag/></prop>"))).isEmpty();
		assertThat(Reply.in(Device.propfind(this.device.client, this.device.path.replaceFirst("\\d+/$", ""), 1, "")))
			.extracting(Reply::href)
			.doesNotContain(this.device.path);
		this.device.get("ada.vcf").expect(404);
		this.device.send("PUT", "new.vcf", Device.vcard("new", "New")).expect(404);

		this.ann.run(
				deleted ? () -> trash.restoreBook(this.book) : () -> this.ann.share(this.book, this.bob, Grant.VIEWER));
		assertThat(this.device.namesAfterSync()).containsExactly("Ada");
	}

	@ParameterizedTest
	@CsvSource({ "book, false", "book, true", "shared, false", "shared, true", "all, false", "all, true" })
	void theEndOfAShareReachesTheDevice(String collection, boolean tidied) {
		try (AclClock clock = new AclClock(this.app)) {
			Person cy = this.app.user("cy");
			this.ann.share(collection.equals("shared") ? this.ada : this.book, cy,
					Grant.VIEWER.endingAt(clock.inHours(1)));
			Device device = Device.of(cy, collection.equals("book") ? this.book : collection);
			assertThat(device.namesAfterSync()).containsExactly("Ada");
			clock.set(clock.inHours(1));
			if (tidied) {
				clock.tidyUp();
			}
			assertThat(device.namesAfterSync()).isEmpty();
		}
	}

	@Test
	void aLostBookDoesNotExistForSomeoneWhoNeverSyncedIt() {
		Person cy = this.app.user("cy");
		this.ann.share(this.book, cy, Grant.VIEWER);
		this.ann.revoke(this.book, cy.recipient());
		Device.of(cy, this.book).askSince("", "").expect(404);
	}

	@Test
	void anInvalidTokenSendsThunderbirdBackToListing() {
		this.ann.makePrivate(this.ada);
		this.device.token = "urn:stale";
		assertThat(this.device.namesAfterSync()).isEmpty();
		assertThat(this.device.token).isEmpty();
	}

	@Test
	void sharedWithMeIsWritableWhileItIsEmpty() {
		Device shared = Device.of(this.bob, "shared");
		assertThat(Reply.only(Device.propfind(shared.client, shared.path, 0, "<current-user-privilege-set/>"))
			.privileges()).contains("write-content").doesNotContain("bind");
	}

}
