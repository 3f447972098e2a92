package app.contacts.transfer;

import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import tools.jackson.databind.JsonNode;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.audit.Action;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** One person's imports into one book and exports from it. */
record Desk(Person person, BookId book) {

	static Desk of(TestApp app) {
		Person owner = app.user("owner");
		return new Desk(owner, owner.newBook("Imported"));
	}

	static String card(String name, String... lines) {
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" + name + "\r\n"
				+ Arrays.stream(lines).map((line) -> line + "\r\n").collect(Collectors.joining()) + "END:VCARD\r\n";
	}

	static String cards(int count) {
		return IntStream.range(0, count).mapToObj((number) -> card("Person " + number)).collect(Collectors.joining());
	}

	/** Someone else, with this grant on the book. */
	Desk guest(Grant grant) {
		Person guest = this.person.app().user("guest");
		this.person.share(this.book, guest, grant);
		return new Desk(guest, this.book);
	}

	String importPath() {
		return "/api/v1" + this.book.path() + "/import";
	}

	Answer send(byte[] file, String query) {
		return this.person.api().send("POST", importPath() + query, HttpRequest.BodyPublishers.ofByteArray(file));
	}

	JsonNode report(String file) {
		return report(file, "");
	}

	JsonNode report(String file, String query) {
		return send(file.getBytes(StandardCharsets.UTF_8), query).expect(200).json();
	}

	/**
	 * Imports the file, and gives created, updated, skipped and the number of problems.
	 */
	List<Integer> counts(String file) {
		return counts(file, "");
	}

	List<Integer> counts(String file, String query) {
		JsonNode report = report(file, query);
		return List.of(report.get("created").asInt(), report.get("updated").asInt(), report.get("skipped").asInt(),
				report.get("problems").size());
	}

	String export(String format) {
		return this.person.api().get("/api/v1" + this.book.path() + "/export?format=" + format).expect(200).body();
	}

	List<Card> exported() {
		return parse(export("vcf"));
	}

	List<String> names() {
		return exported().stream().map(Card::displayName).toList();
	}

	ContactId find(String search) {
		return new ContactId(this.person.api()
			.get("/api/v1/contacts?book=" + this.book + "&q=" + search)
			.json()
			.at("/items/0/id")
			.asLong());
	}

	void edit(ContactId id, String from, String to) {
		this.person.run(() -> this.person.app()
			.bean(ContactService.class)
			.update(id, (version) -> true, (card) -> Card.parse(card.text().replace(from, to))));
	}

	/** The details of the book's audit records of this kind. */
	List<String> audited(Action action) {
		return this.person.app()
			.jdbc()
			.sql("SELECT detail FROM audit_event WHERE action = ? AND object_id = ?")
			.params(action.name(), this.book.value())
			.query(String.class)
			.list();
	}

	/** Uploads in the browser, and gives the path of the next page. */
	String upload(Client browser, String file) {
		return browser.upload(this.book.path() + "/import", "file", file.getBytes(StandardCharsets.UTF_8))
			.expect(302)
			.location();
	}

	static long number(String job) {
		return Long.parseLong(job.substring("/imports/".length()));
	}

	/** The text of the job's page, once that has stopped refreshing itself. */
	static String outcome(Client browser, String job) {
		await(() -> browser.get(job).header("Refresh").isEmpty());
		return browser.get(job).expect(200).text();
	}

	/** The deadline only keeps a broken build from hanging. */
	static void await(BooleanSupplier condition) {
		Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
		while (!condition.getAsBoolean()) {
			assertThat(Instant.now()).as("still waiting").isBefore(deadline);
			LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
		}
	}

	static List<Card> parse(String export) {
		return Pattern.compile("(?<=END:VCARD\r\n)")
			.splitAsStream(export)
			.filter((text) -> !text.isEmpty())
			.map(Card::parse)
			.toList();
	}

}
