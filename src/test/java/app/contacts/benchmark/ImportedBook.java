package app.contacts.benchmark;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.UUID;

import tools.jackson.databind.JsonNode;

import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** A book that was filled through the API, with the time that took. */
record ImportedBook(Client owner, long id, People people, Timing importing) {

	static ImportedBook of(Client owner, People people) {
		long id = owner.json("POST", "/api/v1/books", "{'name': 'Imported'}").expect(201).json().get("id").asLong();
		ImportedBook book = new ImportedBook(owner, id, people, new Timing());
		HttpRequest.BodyPublisher file = HttpRequest.BodyPublishers.ofString(people.file());
		JsonNode result = book.importing.time(() -> owner.send("POST", book.path() + "/import", file))
			.expect(200)
			.json();
		assertThat(result.get("created").asInt()).as("%s", result).isEqualTo(people.size());
		return book;
	}

	Timing export(String format) {
		return Timing.of(3, Duration.ofSeconds(3), () -> this.owner.get(path() + "/export?format=" + format),
				(answer) -> assertThat(
						answer.expect(200).body().lines().filter((line) -> line.contains(".example")).count())
					.isEqualTo(this.people.size()));
	}

	/** Each change must hold at the guest's next request. */
	void shareAndRevoke(int user, Client guest, Timing sharing, Timing revoking) {
		String entry = path() + "/access/user:" + Company.username(user);
		String list = "/api/v1/contacts?limit=1&book=" + this.id;
		sharing.time(() -> this.owner.json("PUT", entry, "{'permissions': ['read']}")).expect(204);
		assertThat(guest.get(list).expect(200).json().get("items")).hasSize(1);
		revoking.time(() -> this.owner.json("DELETE", entry, "")).expect(204);
		guest.get(list).expect(404);
	}

	/**
	 * Through the API, so that CardDAV learns of it only at the next sync. Returns its
	 * UID.
	 */
	String addOne() {
		String uid = UUID.randomUUID().toString();
		this.owner
			.send("POST", path() + "/import",
					"BEGIN:VCARD\r\nVERSION:3.0\r\nUID:%1$s\r\nFN:%1$s\r\nEND:VCARD\r\n".formatted(uid))
			.expect(200);
		return uid;
	}

	Phone phone(int user) {
		return new Phone(this.owner, "/dav/addressbooks/" + Company.username(user) + "/" + this.id + "/", this.people);
	}

	@Override
	public String toString() {
		return Report.count(this.people.size()) + " cards";
	}

	private String path() {
		return "/api/v1/books/" + this.id;
	}

}
