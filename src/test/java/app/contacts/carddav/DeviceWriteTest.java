package app.contacts.carddav;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.audit.Action;
import app.contacts.card.Card;
import app.contacts.contact.Contacts;
import app.contacts.history.TrashService;
import app.contacts.testing.Answer;

import static org.assertj.core.api.Assertions.assertThat;

/** PUT and DELETE. */
class DeviceWriteTest extends WithABook {

	@Test
	void writesGetHistoryTrashAndAudit() {
		this.phone.send("PUT", "ada.vcf", Device.vcard("ada", "Ada Brook")).expect(204);
		assertThat(this.ann.browser().get(this.ada.path() + "/history").expect(200).text()).contains(this.ann.name());
		assertThat(this.app.bean(Contacts.class).get(this.ada).version()).isEqualTo(2);
		this.phone.send("DELETE", "ada.vcf", "").expect(204);
		assertThat(audited(this.ann, Action.EDITED)).hasSize(1);
		assertThat(audited(this.ann, Action.DELETED)).hasSize(1);
		assertThat(this.phone.namesAfterSync()).isEmpty();

		this.ann.run(() -> this.app.bean(TrashService.class).restore(this.ada));
		assertThat(this.phone.namesAfterSync()).containsExactly("Ada Brook");
	}

	@Test
	void anEtagIsGivenOnlyForBytesThatWereStoredUnchanged() {
		String card = Device.vcard("urn:uuid:1", "Ben");
		String etag = this.phone.send("PUT", "mine.vcf", card, "If-None-Match", "*").expect(201).header("ETag");
		Answer fetched = this.phone.get("mine.vcf").expect(200);
		assertThat(List.of(fetched.header("ETag"), fetched.body())).containsExactly(etag, card);
		this.phone.send("GET", "mine.vcf", "", "If-None-Match", etag).expect(304);

		Answer converted = this.phone.send("PUT", "mine.vcf", card.replace("3.0", "4.0").replace("Ben", "Benn"));
		assertThat(converted.expect(204).header("ETag")).isEmpty();
		assertThat(this.phone.get("mine.vcf").body()).contains("VERSION:3.0", "FN:Benn", "UID:urn:uuid:1");
	}

	@Test
	void keepsWhatItDoesNotUnderstand() {
		List<String> lines = List.of("item1.TEL:123", "item1.X-ABLabel:Boat", "X-ODD;X-P=1:<&]]>",
				"PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAAAAACw=");
		this.phone
			.send("PUT", "g.vcf", Device.vcard("g", "Gil").replace("END:", String.join("\r\n", lines) + "\r\nEND:"))
			.expect(201);
		this.phone.sync();
		assertThat(this.phone.cards.get(this.phone.path + "g.vcf").card().text()).contains(lines);
	}

	@Test
	void conditionsAreHonoured() {
		String old = this.phone.get("ada.vcf").header("ETag");
		rename(this.ann, this.ada, "Newer");
		String card = Device.vcard("ada", "Older");
		this.phone.send("PUT", "ada.vcf", card, "If-Match", old).expect(412);
		this.phone.send("PUT", "ada.vcf", card, "If-None-Match", "*").expect(412);
		this.phone.send("PUT", "other.vcf", card, "If-Match", "*").expect(412);
		this.phone.send("DELETE", "ada.vcf", "", "If-Match", old).expect(412);
		assertThat(this.ann.finds("")).containsExactly("Newer");

		String now = this.phone.get("ada.vcf").header("ETag");
		this.phone.send("PUT", "ada.vcf", card, "If-Match", "W/" + now).expect(412);
		this.phone.send("PUT", "ada.vcf", card, "If-Match", old + ", " + now).expect(204);
	}

	@Test
	void ofSeveralWritersWithOneConditionOnlyOneWins() {
		List<CompletableFuture<Integer>> writers = IntStream.range(0, 6)
			.mapToObj((i) -> CompletableFuture
				.supplyAsync(() -> this.phone.send("PUT", "new.vcf", Device.vcard("u" + i, "New"), "If-None-Match", "*")
					.status(), (task) -> new Thread(task).start()))
			.toList();
		assertThat(writers.stream().map(CompletableFuture::join).sorted()).containsExactly(201, 412, 412, 412, 412,
				412);
		assertThat(this.ann.finds("")).containsExactly("Ada", "New");
	}

	@ParameterizedTest
	@CsvSource({ "PUT, false", "DELETE, false", "PUT, true", "DELETE, true" })
	void aRefusedWriteComesBackAsAChange(String method, boolean byReadOnlyPassword) {
		this.ann.share(this.book, this.bob, byReadOnlyPassword ? Grant.EDITOR : Grant.VIEWER);
		Device device = Device.of(this.bob, this.book).copy(this.bob.withAppPassword(byReadOnlyPassword));
		String etag = device.sync().get(0).text("getetag");
		String ctag = device.ctag();
		device.send(method, "ada.vcf", Device.vcard("ada", "Mine"), "If-Match", etag).expect(403);

		assertThat(device.ctag()).isNotEqualTo(ctag);
		assertThat(device.sync()).singleElement().extracting((reply) -> reply.text("getetag")).isNotEqualTo(etag);
		assertThat(device.names()).containsExactly("Ada");
		Device.of(this.bob, this.book)
			.send("PUT", "ada.vcf", Device.vcard("ada", "From another device"), "If-Match", etag)
			.expect(byReadOnlyPassword ? 204 : 403);
	}

	@Test
	void aHiddenContactsNameAndUidAreAsFreeAsAnyOther() {
		this.ann.share(this.book, this.bob, Grant.EDITOR);
		Device device = Device.of(this.bob, this.book);
		String etag = device.sync().get(0).text("getetag");
		this.ann.makePrivate(this.ada);

		for (String uid : List.of("ada", "unknown")) {
			device.get(uid + ".vcf").expect(404);
			device.send("DELETE", uid + ".vcf", "").expect(404);
			device.send("PUT", uid + ".vcf", Device.vcard(uid, "Bob's"), "If-Match", etag).expect(412);
			device.send("PUT", uid + ".vcf", Device.vcard(uid, "Bob's"), "If-None-Match", "*").expect(201);
		}
		assertThat(stored(this.ada).displayName()).isEqualTo("Ada");
		assertThat(device.namesAfterSync()).containsExactly("Bob's", "Bob's");
		assertThat(this.phone.namesAfterSync()).containsExactly("Ada", "Bob's", "Bob's");
		assertThat(this.phone.cards.values()).extracting((held) -> held.card().uid()).doesNotHaveDuplicates();
	}

	@Test
	void aCardUnderAMadeUpUidCanBeEditedAndKeepsItsOwn() {
		ContactId twin = this.ann.add(this.ann.newBook("Other"), "Twin", "UID:ada");
		this.ann.share(this.ada, this.bob, Grant.EDITOR);
		Device shared = Device.of(this.bob, "shared");
		shared.sync();
		this.ann.share(twin, this.bob, Grant.EDITOR);
		String href = shared.sync().get(0).href();
		String uid = shared.cards.get(href).card().uid();
		assertThat(uid).isNotEqualTo("ada");

		shared.client.send("PUT", href, Device.vcard(uid, "Edited")).expect(204);
		assertThat(List.of(stored(twin).uid(), stored(twin).displayName())).containsExactly("ada", "Edited");
		assertThat(shared.namesAfterSync()).containsExactly("Ada", "Edited");
		assertThat(shared.cards.get(href).card().uid()).isEqualTo(uid);
	}

	@Test
	void refusesAUidConflictAndWhatIsNoCard() {
		assertThat(this.phone.send("PUT", "second.vcf", Device.vcard("ada", "Second")).expect(409).body())
			.contains("no-uid-conflict", this.phone.path + "ada.vcf");
		this.phone.send("PUT", "ada.vcf", Device.vcard("another", "Second")).expect(409);
		String card = Device.vcard("x", "X");
		for (String body : List.of("", "hello", card + card, card.replace("END:VCARD", ""))) {
			assertThat(this.phone.send("PUT", "x.vcf", body).expect(400).body()).contains("valid-address-data");
		}
		assertThat(this.ann.finds("")).containsExactly("Ada");
	}

	@Test
	void aCardMayHaveNoUidOrAVeryLongOne() {
		this.phone.send("PUT", "none.vcf", Device.vcard("", "None").replace("UID:\r\n", "")).expect(201);
		assertThat(Card.parse(this.phone.get("none.vcf").body()).uid()).isNotEmpty();
		String uid = "x/".repeat(200);
		this.phone.send("PUT", "long.vcf", Device.vcard(uid, "Long")).expect(201);
		this.phone.send("PUT", "long.vcf", Device.vcard(uid, "Longer")).expect(204);
		rename(this.ann, this.ada, "Ada B");
		assertThat(Card.parse(this.phone.get("long.vcf").expect(200).body()).uid()).isEqualTo(uid);
	}

}
