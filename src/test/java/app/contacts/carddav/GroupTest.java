package app.contacts.carddav;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.card.Card;
import app.contacts.tag.TagService;
import app.contacts.testing.Answer;

import static org.assertj.core.api.Assertions.assertThat;

/** A tag on the pages is a group on a device, and the reverse. */
class GroupTest extends WithABook {

	private static final String DAVX5 = "DAVx5/4.4.8-ose (dav4jvm; okhttp/4.12.0) Android/14";

	private ContactId ben;

	private Device iphone;

	@BeforeEach
	void addBen() {
		this.ben = this.ann.add(this.book, "Ben", "UID:ben", "CATEGORIES:Choir");
		this.ann.share(this.book, this.bob, Grant.EDITOR);
		this.iphone = Device.of(this.bob, this.book).as(Device.IPHONE);
	}

	@Test
	void aTagIsAGroupOnlyOnDevicesThatTakeGroupCards() {
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ben")));
		assertThat(Device.of(this.bob, this.book).groupsAfterSync()).isEmpty();
		Device plain = Device.of(this.bob, this.book);
		assertThat(Reply.in(Device.propfind(plain.client, plain.path, 1, "<getetag/>"))).hasSize(3);
		assertThat(Reply.in(Device.propfind(this.iphone.client, plain.path, 1, "<getetag/>"))).hasSize(4);
		plain.sync();

		tag((tags) -> tags.add(List.of(this.ada), "choir"));
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ada", "Ben")));
		tag((tags) -> tags.rename(List.of(this.ada, this.ben), "Choir", "Band; a, b"));
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Band; a, b", List.of("Ada", "Ben")));
		assertThat(plain.sync()).hasSize(2);
	}

	@Test
	void anotherEditOfAMemberDoesNotSendTheGroupAgain() {
		this.iphone.sync();
		this.phone.send("PUT", "ben.vcf", tagged("ben", "Benn", "Choir")).expect(204);
		assertThat(this.iphone.sync()).extracting(Reply::href).containsExactly(this.iphone.path + "ben.vcf");
	}

	@Test
	void aGroupFromADeviceIsATagAndNoPerson() {
		putGroup(this.iphone, "g.vcf", "g", "Friends").expect(201);
		assertThat(this.iphone.groupsAfterSync()).containsEntry("Friends", List.of());
		putGroup(this.iphone, "g.vcf", "g", "Friends", "ada", "ben").expect(204);
		assertThat(List.of(tags(this.ada), tags(this.ben))).containsExactly(List.of("Friends"),
				List.of("Choir", "Friends"));
		assertThat(this.ann.finds("")).containsExactly("Ada", "Ben");

		putGroup(this.iphone, "g.vcf", "g", "Pals", "ben").expect(204);
		assertThat(List.of(tags(this.ada), tags(this.ben))).containsExactly(List.of(), List.of("Choir", "Pals"));
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ben"), "Pals", List.of("Ben")));
		assertThat(Card.parse(this.iphone.get("g.vcf").expect(200).body()).uid()).isEqualTo("g");

		putGroup(this.iphone, "g.vcf", "g", "Pals").expect(204);
		assertThat(this.iphone.groupsAfterSync()).containsEntry("Pals", List.of());
		this.iphone.send("DELETE", "g.vcf", "").expect(204);
		this.iphone.send("DELETE", this.iphone.fileOf("Choir"), "").expect(204);
		assertThat(this.iphone.groupsAfterSync()).isEmpty();
		assertThat(tags(this.ben)).isEmpty();
	}

	@Test
	void aNewGroupWithATakenNameJoinsThatTag() {
		this.iphone.sync();
		String card = "BEGIN:VCARD\r\nVERSION:4.0\r\nUID:g\r\nKIND:group\r\nFN:Choir\r\nMEMBER:urn:uuid:ada\r\nEND:VCARD\r\n";
		this.iphone.send("PUT", "g.vcf", card).expect(201);
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ada", "Ben")));
	}

	@Test
	void aMemberMayArriveAfterItsGroup() {
		putGroup(this.iphone, "g.vcf", "g", "Friends", "cy").expect(201);
		this.iphone.send("PUT", "cy.vcf", Device.vcard("cy", "Cy")).expect(201);
		assertThat(this.iphone.groupsAfterSync()).containsEntry("Friends", List.of("Cy"));
	}

	@Test
	void hiddenMembersAreNeitherListedNorChanged() {
		ContactId secret = this.ann.add(this.book, "Secret", "UID:secret", "CATEGORIES:CHOIR,Spies");
		assertThat(this.iphone.groupsAfterSync()).containsKey("Spies");
		this.ann.makePrivate(secret);
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ben")));
		putGroup(this.iphone, "g.vcf", "g", "Friends", "secret", "ada").expect(201);
		this.iphone.send("DELETE", this.iphone.fileOf("Choir"), "").expect(204);
		assertThat(tags(secret)).containsExactly("CHOIR", "Spies");
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Friends", List.of("Ada")));
	}

	@Test
	void onlyMembersThatTheUserMayEditAreChanged() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.ann.share(this.ada, this.bob, Grant.EDITOR);
		this.iphone.sync();
		String file = this.iphone.fileOf("Choir");
		String uid = this.iphone.cards.get(this.iphone.path + file).card().uid();
		putGroup(this.iphone, file, uid, "Choir").expect(403);
		putGroup(this.iphone, file, uid, "Band", "ben").expect(403);
		this.iphone.send("DELETE", file, "").expect(403);
		putGroup(this.iphone, file, uid, "Choir", "ada").expect(204);
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ada", "Ben")));

		this.iphone.cards.remove(this.iphone.path + file);
		this.iphone.send("DELETE", file, "").expect(204);
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ben")));
	}

	@Test
	void aReadOnlyPasswordAndALostBookTakeNoGroup() {
		putGroup(this.iphone.copy(this.bob.withAppPassword(true)), "g.vcf", "g", "Friends").expect(403);
		putGroup(this.iphone, "g.vcf", "g", "Friends").expect(201);
		assertThat(this.iphone.groupsAfterSync()).containsOnlyKeys("Choir", "Friends");
		this.ann.revoke(this.book, this.bob.recipient());
		putGroup(this.iphone, "h.vcf", "h", "Others").expect(404);
		assertThat(this.iphone.groupsAfterSync()).isEmpty();
	}

	@Test
	void aStaleGroupCannotDropAMemberThatItNeverSaw() {
		this.iphone.sync();
		String file = this.iphone.fileOf("Choir");
		Device.Held held = this.iphone.cards.get(this.iphone.path + file);
		tag((tags) -> tags.add(List.of(this.ada), "Choir"));
		this.iphone.send("PUT", file, held.card().text(), "If-Match", held.etag()).expect(412);
		this.iphone.send("DELETE", file, "", "If-Match", held.etag()).expect(412);
		assertThat(tags(this.ada)).containsExactly("Choir");
	}

	@Test
	void theWritesOfOneSyncDoNotGetInEachOthersWay() {
		this.iphone.sync();
		Map<String, Device.Held> held = this.iphone.cards;
		String file = this.iphone.fileOf("Choir");
		Device.Held choir = held.get(this.iphone.path + file);
		this.iphone.send("DELETE", "ben.vcf", "").expect(204);
		this.iphone.send("PUT", file, Device.group(choir.card().uid(), "Choir", "ada"), "If-Match", choir.etag())
			.expect(204);
		String before = held.get(this.iphone.path + "ada.vcf").etag();
		this.iphone.send("PUT", "ada.vcf", tagged("ada", "Ada B", "Stale"), "If-Match", before).expect(204);
		assertThat(this.iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ada B")));
		this.iphone.send("PUT", "ada.vcf", Device.vcard("ada", "Ada C"), "If-Match", before).expect(412);
	}

	@Test
	void aGroupAndAPersonCannotReplaceEachOther() {
		putGroup(this.iphone, "g.vcf", "g", "Friends", "ada").expect(201);
		this.iphone.send("PUT", "g.vcf", Device.vcard("g", "Friends")).expect(409);
		putGroup(this.iphone, "ada.vcf", "ada", "Ada").expect(409);
		putGroup(this.iphone, "h.vcf", "ben", "Others").expect(409);
		assertThat(this.iphone.groupsAfterSync()).containsOnlyKeys("Choir", "Friends");
		assertThat(this.iphone.names()).containsExactly("Ada", "Ben");
	}

	@Test
	void davx5KeepsTagsUntilItsUploadsShowThatItUsesCategories() {
		Device android = this.iphone.copy(connect(this.bob)).as(DAVX5);
		assertThat(android.groupsAfterSync()).containsOnlyKeys("Choir");
		android.send("PUT", "ben.vcf", Device.vcard("ben", "Benn")).expect(204);
		assertThat(tags(this.ben)).containsExactly("Choir");

		android.send("PUT", "ada.vcf", tagged("ada", "Ada", "Band")).expect(204);
		android.send("PUT", "ben.vcf", Device.vcard("ben", "Benn")).expect(204);
		assertThat(List.of(tags(this.ada), tags(this.ben))).containsExactly(List.of("Band"), List.of());
		assertThat(android.askSince(android.token, "").expect(403).body()).contains("valid-sync-token");
		assertThat(Device.of(this.bob, this.book).copy(android.client).groupsAfterSync()).isEmpty();

		putGroup(android, "g.vcf", "g", "Friends", "ben").expect(201);
		android.send("PUT", "ben.vcf", Device.vcard("ben", "Ben")).expect(204);
		assertThat(android.groupsAfterSync()).isEqualTo(Map.of("Band", List.of("Ada"), "Friends", List.of("Ben")));
	}

	@Test
	void theModeCanBeChosenWhenTheDeviceIsConnected() {
		Device android = this.iphone.copy(connect(this.bob, "groups", "CATEGORIES")).as(DAVX5);
		assertThat(android.groupsAfterSync()).isEmpty();
		assertThat(Device.of(this.bob, this.book).copy(connect(this.bob, "groups", "CARDS")).groupsAfterSync())
			.containsOnlyKeys("Choir");
		android.send("PUT", "ben.vcf", Device.vcard("ben", "Ben")).expect(204);
		assertThat(tags(this.ben)).isEmpty();
	}

	@Test
	void aTokenFromBeforeGroupsBringsTheGroupsAndNoCard() {
		this.iphone.sync();
		Device older = Device.of(this.bob, this.book);
		older.sync();
		Device upgraded = older.as(Device.IPHONE);
		assertThat(upgraded.ctag()).isNotEqualTo(older.ctag());
		assertThat(upgraded.syncAtMost(1)).hasSize(1);
		assertThat(upgraded.groups()).isEqualTo(Map.of("Choir", List.of("Ben")));
		assertThat(upgraded.sync()).isEmpty();
	}

	private static Answer putGroup(Device device, String file, String uid, String name, String... members) {
		return device.send("PUT", file, Device.group(uid, name, members));
	}

	private static String tagged(String uid, String name, String tag) {
		return Device.vcard(uid, name).replace("END:", "CATEGORIES:" + tag + "\r\nEND:");
	}

	private void tag(Consumer<TagService> change) {
		this.ann.run(() -> change.accept(this.app.bean(TagService.class)));
	}

	private List<String> tags(ContactId id) {
		return stored(id).fields().tags();
	}

}
