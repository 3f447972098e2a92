package app.contacts.carddav;

import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.contact.Contacts;
import app.contacts.testing.Answer;

import static org.assertj.core.api.Assertions.assertThat;

/** COPY and MOVE of a card. */
class CopyMoveTest extends WithABook {

	private BookId other;

	private Device there;

	@BeforeEach
	void makeAnotherBook() {
		this.other = this.ann.newBook("Other");
		this.there = Device.of(this.ann, this.other);
	}

	@Test
	void aCopyIsANewContactWithTheWholeCardAndNoneOfItsShares() {
		ContactId ben = this.ann.add(this.book, "Ben", "UID:ben", "ANNIVERSARY:20100612", "CATEGORIES:Friends");
		this.ann.share(ben, this.bob, Grant.VIEWER);
		this.phone.send("COPY", "ben.vcf", "", "Destination", this.app.address() + this.there.path + "my%20copy.vcf")
			.expect(201);
		assertThat(this.there.sync()).extracting(Reply::href).containsExactly(this.there.path + "my%20copy.vcf");
		assertThat(this.ann.api().get("/api/v1" + this.other.path() + "/export?format=vcf").body())
			.isEqualTo(stored(ben).text());
		assertThat(this.phone.namesAfterSync()).containsExactly("Ada", "Ben");
		assertThat(this.bob.finds("")).containsExactly("Ben");
	}

	@Test
	void aMovedContactStaysTheSameOneAndKeepsItsShares() {
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		this.phone.sync();
		send(this.phone, "MOVE", this.there.path + "moved.vcf").expect(201);
		assertThat(this.app.bean(Contacts.class).get(this.ada).book()).isEqualTo(this.other);
		assertThat(this.phone.namesAfterSync()).isEmpty();
		assertThat(this.there.sync()).extracting(Reply::href).containsExactly(this.there.path + "moved.vcf");
		assertThat(this.bob.finds("")).containsExactly("Ada");
		this.there.send("MOVE", "moved.vcf", "", "Destination", this.phone.path + "ada.vcf").expect(201);
		assertThat(this.phone.namesAfterSync()).containsExactly("Ada");
	}

	@Test
	void aMoveInsideACollectionRenames() {
		this.phone.sync();
		send(this.phone, "MOVE", this.phone.path + "new.vcf").expect(201);
		this.phone.sync();
		assertThat(this.phone.cards).containsOnlyKeys(this.phone.path + "new.vcf");
		this.phone.get("ada.vcf").expect(404);
	}

	@ParameterizedTest
	@ValueSource(strings = { "COPY", "MOVE" })
	void onlyACardWithTheSameUidIsOverwrittenAndOnlyIfAllowed(String method) {
		this.ann.add(this.other, "Older", "UID:ada");
		this.ann.add(this.other, "Ben", "UID:ben");
		assertThat(send(this.phone, method, this.there.path + "new.vcf").expect(409).body()).contains("no-uid-conflict",
				this.there.path + "ada.vcf");
		send(this.phone, method, this.there.path + "ben.vcf").expect(409);
		this.phone.send(method, "ada.vcf", "", "Destination", this.there.path + "ada.vcf", "Overwrite", "F")
			.expect(412);
		this.phone.send(method, "ada.vcf", "", "Destination", this.there.path + "ada.vcf", "If-Match", "\"old\"")
			.expect(412);
		assertThat(this.there.namesAfterSync()).containsExactly("Ben", "Older");
		assertThat(this.phone.namesAfterSync()).containsExactly("Ada");
		send(this.phone, method, this.there.path + "ada.vcf").expect(204);
		assertThat(this.there.namesAfterSync()).containsExactly("Ada", "Ben");
	}

	@ParameterizedTest
	@CsvSource(textBlock = """
			COPY, viewer,  editor, 201
			COPY, viewer,  viewer, 403
			COPY, viewer,  none,   409
			COPY, none,    editor, 404
			MOVE, manager, editor, 201
			MOVE, editor,  editor, 403
			MOVE, manager, viewer, 403
			MOVE, manager, none,   409
			MOVE, none,    editor, 404
			""")
	void needsWhatThePagesNeed(String method, String onSource, String onTarget, int status) {
		Map<String, Grant> grants = Map.of("viewer", Grant.VIEWER, "editor", Grant.EDITOR, "manager", Grant.MANAGER);
		Optional.ofNullable(grants.get(onSource)).ifPresent((grant) -> this.ann.share(this.book, this.bob, grant));
		Optional.ofNullable(grants.get(onTarget)).ifPresent((grant) -> this.ann.share(this.other, this.bob, grant));
		Device device = Device.of(this.bob, this.book);
		String target = Device.of(this.bob, this.other).path + "ada.vcf";
		send(device.copy(this.bob.withAppPassword(true)), method, target).expect(403);
		send(device, method, target).expect(status);
		assertThat(this.there.namesAfterSync()).hasSize((status == 201) ? 1 : 0);
		assertThat(this.phone.namesAfterSync()).hasSize((status == 201 && method.equals("MOVE")) ? 0 : 1);
	}

	@ParameterizedTest
	@ValueSource(strings = { "COPY", "MOVE" })
	void anOddDestinationIsRefused(String method) {
		this.phone.send(method, "ada.vcf", "").expect(400);
		this.phone.send(method, "ada.vcf", "a body", "Destination", this.there.path + "ada.vcf").expect(415);
		send(this.phone, method, "not an address").expect(400);
		send(this.phone, method, this.there.path + "a%3Bb.vcf").expect(400);
		send(this.phone, method, "http://elsewhere.invalid" + this.there.path + "ada.vcf").expect(502);
		send(this.phone, method, this.phone.path + "ada.vcf").expect(403);
		send(this.phone, method, this.there.path).expect(409);
		send(this.phone, method, Device.of(this.bob, this.other).path + "ada.vcf").expect(409);
		send(this.phone, method, Device.of(this.ann, "shared").path + "ada.vcf").expect(403);
		assertThat(this.phone.send(method, "", "", "Destination", this.there.path).expect(403).body())
			.contains("addressbook-collection-location-ok");
		assertThat(this.ann.finds("")).containsExactly("Ada");
	}

	private static Answer send(Device device, String method, String destination) {
		return device.send(method, "ada.vcf", "", "Destination", destination);
	}

}
