package app.contacts.carddav;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.GroupService;
import app.contacts.book.Books;
import app.contacts.card.Card;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.carddav.sync.LedgerCleanup;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.CardRef;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.StoredCard;
import app.contacts.history.TrashPurge;
import app.contacts.history.TrashService;
import app.contacts.setup.Housekeeping;
import app.contacts.support.Timestamps;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Tokens, and what a sync reports. */
class SyncTest extends WithABook {

	@Test
	void aContactComesAndGoesWithAGroup() {
		Recipient team = this.app.group();
		this.ann.share(this.ada, team, Grant.VIEWER);
		Device shared = Device.of(this.bob, "shared");
		assertThat(shared.sync()).isEmpty();
		for (boolean member : List.of(true, false, true)) {
			this.app.admin()
				.run(() -> this.app.bean(GroupService.class).setMember(team.name(), this.bob.name(), member));
			assertThat(shared.namesAfterSync()).hasSize(member ? 1 : 0);
		}
		this.app.admin().run(() -> this.app.bean(GroupService.class).delete(team.name()));
		assertThat(shared.namesAfterSync()).isEmpty();
	}

	@Test
	void hiddenContactsLeaveNoTrace() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		Device device = Device.of(this.bob, this.book);
		device.sync();
		String ctag = device.ctag();

		ContactId secret = this.ann.add(this.book, "Secret");
		this.ann.makePrivate(secret);
		rename(this.ann, secret, "More secret");
		assertThat(device.sync()).isEmpty();
		assertThat(List.of(device.ctag(), device.token)).containsOnly(ctag);
	}

	@Test
	void aChangeThatCommitsLateIsNotSkipped() {
		ContactId ben = this.ann.add(this.ann.newBook("Other"), "Ben");
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		Device shared = Device.of(this.bob, "shared");
		Runnable meanwhile = () -> {
			this.ann.share(ben, this.bob, Grant.VIEWER);
			assertThat(shared.namesAfterSync()).containsExactly("Ada", "Ben");
			assertThat(this.phone.namesAfterSync()).containsExactly("Ada");
		};
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			rename(this.ann, this.ada, "Late");
			CompletableFuture.runAsync(meanwhile).join();
		});
		assertThat(shared.namesAfterSync()).containsExactly("Ben", "Late");
		assertThat(this.phone.namesAfterSync()).containsExactly("Late");
	}

	@Test
	void aCardThatIsHiddenOnlyWhileItIsBeingSentStillArrives() {
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		CardLoader cards = this.app.bean(CardLoader.class);
		SyncState state = this.bob.call(() -> this.app.bean(CollectionService.class).open(CollectionId.SHARED, false));
		List<CardRef> slots = this.bob.call(() -> this.app.bean(ServedCardService.class).all(state));
		this.ann.revoke(this.ada, this.bob.recipient());
		List<ServedCard> sent = new ArrayList<>();
		this.bob.run(() -> cards.forEach(state, slots, true, sent::add));
		assertThat(sent).isEmpty();
		this.ann.share(this.ada, this.bob, Grant.VIEWER);

		Device shared = Device.of(this.bob, "shared");
		shared.token = state.token().text();
		assertThat(shared.namesAfterSync()).containsExactly("Ada");
	}

	@Test
	void aTokenHoldsForOneUserAndOneCollection() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.phone.sync();
		String earlier = this.phone.token;
		this.ann.add(this.book, "Ben");
		this.phone.sync();
		for (String token : List.of(earlier, this.phone.token)) {
			Device.of(this.bob, this.book).askSince(token, "").expect(403);
			Device.of(this.ann, "shared").askSince(token, "").expect(403);
			this.phone.askSince(token + "0", "").expect(403);
			this.phone.askSince(token, "").expect(207);
		}
	}

	@Test
	void aTokenFromAfterTheBackUpIsInvalidEvenWhenItsStepComesAgain() {
		this.phone.sync();
		String lost = this.app.bean(TransactionTemplate.class).execute((transaction) -> {
			transaction.setRollbackOnly();
			rename(this.ann, this.ada, "Lost");
			return this.ann.call(() -> this.app.bean(CollectionService.class).open(CollectionId.of(this.book), false))
				.token()
				.text();
		});
		rename(this.ann, this.ada, "Kept");
		assertThat(this.phone.namesAfterSync()).containsExactly("Kept");
		assertThat(this.phone.token).endsWith(":2:2");
		assertThat(lost).endsWith(":2:2");
		this.phone.askSince(lost, "").expect(403);
	}

	@Test
	void clearingOldRemovalsEndsOnlyTheTokensThatNeedThem() {
		this.ann.add(this.book, "Ben");
		this.ann.add(this.book, "Cy");
		this.phone.sync();
		String before = this.phone.token;
		this.phone.send("DELETE", "ada.vcf", "").expect(204);
		this.phone.sync();
		this.app.jdbc()
			.sql("UPDATE dav_removal SET removed_at = ? WHERE collection_id IN (SELECT id FROM dav_collection WHERE book_id = ?)")
			.params(Timestamps.now().minusDays(LedgerCleanup.DAYS + 1), this.book.value())
			.update();
		this.app.bean(Housekeeping.class).run();

		this.phone.askSince(before, "").expect(403);
		assertThat(this.phone.sync()).isEmpty();
		Device fresh = Device.of(this.ann, this.book);
		assertThat(fresh.syncAtMost(1)).extracting(Reply::status)
			.containsExactly("", "HTTP/1.1 507 Insufficient Storage");
		assertThat(fresh.syncAtMost(1)).extracting(Reply::status).containsExactly("");
		assertThat(fresh.names()).containsExactly("Ben", "Cy");
	}

	@Test
	void aPurgedBookLeavesAnEmptyCollectionAndItsSharedContactsSyncAsDeleted() {
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		Device shared = Device.of(this.bob, "shared");
		shared.sync();
		this.phone.sync();
		this.ann.run(() -> this.app.bean(TrashService.class).deleteBook(this.book));

		this.app.bean(Books.class).setDeleted(this.book, Timestamps.now().minusDays(TrashPurge.DAYS + 1));
		this.app.bean(TrashPurge.class).tidyUp();
		this.app.bean(LedgerCleanup.class).tidyUp();

		assertThat(this.app.jdbc()
			.sql("SELECT COUNT(*) FROM dav_member WHERE contact_id = ?")
			.param(this.ada.value())
			.query(Long.class)
			.single()).as("only Bob's").isOne();
		assertThat(shared.namesAfterSync()).isEmpty();
		this.phone.askSince(this.phone.token, "").expect(403);
		assertThat(Reply.in(this.phone.askSince("", ""))).isEmpty();
	}

	@Test
	void devicesOnTwoNodesSyncWhileContactsChange() {
		Map<String, String> settings = this.database.create();
		try (TestApp one = TestApp.start(settings); TestApp two = TestApp.start(settings)) {
			Person owner = one.user("owner");
			BookId id = owner.newBook("Busy");
			List<Device> devices = Stream.of(one, two, one, two)
				.map((node) -> Device.of(new Person(node, owner.name()), id))
				.toList();
			List<CompletableFuture<Void>> running = devices.stream().map((device) -> CompletableFuture.runAsync(() -> {
				for (int round = 0; round < 6; round++) {
					String uid = devices.indexOf(device) + "-" + round;
					device.sync();
					device.send("PUT", uid + ".vcf", Device.vcard(uid, uid)).expect(201);
					owner.add(id, "From the page " + uid);
					if (round % 2 == 0) {
						device.send("DELETE", uid + ".vcf", "").expect(204);
					}
				}
			}, (task) -> new Thread(task).start())).toList();
			running.forEach(CompletableFuture::join);
			for (Device device : devices) {
				assertThat(device.namesAfterSync()).hasSize(36).containsExactlyInAnyOrderElementsOf(owner.finds(""));
			}
		}
	}

	@Test
	void moreCardsThanOnePageArriveAndLeave() {
		int count = CardLoader.PER_PAGE + 50;
		this.ann.run(() -> this.app.bean(TransactionTemplate.class)
			.executeWithoutResult((transaction) -> this.app.bean(ContactRecords.class)
				.insert(this.book, this.app.bean(AclWriter.class).createContacts(this.book, count),
						Collections.nCopies(count, StoredCard.of(Card.parse(Device.vcard("same", "Same")))))));
		this.phone.sync();
		assertThat(this.phone.cards.values()).extracting((held) -> held.card().uid())
			.hasSize(count + 1)
			.doesNotHaveDuplicates();

		TrashService trash = this.app.bean(TrashService.class);
		this.app.jdbc().sql("UPDATE contact SET state = 1 WHERE book_id = ?").param(this.book.value()).update();
		this.ann.run(() -> trash.deleteBook(this.book));
		this.ann.run(() -> trash.restoreBook(this.book));
		assertThat(this.phone.namesAfterSync()).isEmpty();
	}

}
