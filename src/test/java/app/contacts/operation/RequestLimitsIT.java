package app.contacts.operation;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;
import app.contacts.testing.WarProcess.Container;

import static org.assertj.core.api.Assertions.assertThat;

/** The limits that the manual states, on containers that are left at their defaults. */
@ParameterizedClass(name = "{0}")
@EnumSource(Container.class)
class RequestLimitsIT {

	private static final int MEGABYTE = 1024 * 1024;

	private static WarProcess server;

	private static Client api;

	private static Client browser;

	private static String book;

	private static String contact;

	@Parameter
	Container container;

	@BeforeParameterizedClassInvocation
	static void start(Container container) throws Exception {
		Map<String, String> settings = new HashMap<>(Database.H2.create());
		settings.put("contacts.admin.password", TestApp.PASSWORD);
		server = WarProcess.quick(container, "", settings);
		api = Client.of(server.address() + "/api/v1").basic("admin", TestApp.PASSWORD);
		browser = Client.of(server.address()).signIn("admin", TestApp.PASSWORD);
		book = "/books/" + api.json("POST", "/books", "{'name': 'Limits'}").json().get("id");
		contact = "/contacts/" + api.json("POST", book + "/contacts", "{'name': 'Ada'}").json().get("id");
	}

	@AfterParameterizedClassInvocation
	static void stop() throws Exception {
		server.close();
	}

	@Test
	void aFormWithFiveHundredEmailsIsSaved() {
		Object[] fields = Stream.concat(Stream.of("book", book.replace("/books/", ""), "given", "Zoë 山田 a+b&c=%"),
				IntStream.range(0, 500)
					.boxed()
					.flatMap((i) -> Stream.of("email", i + "@example.com", "emailLabel", "work")))
			.toArray();
		JsonNode saved = api.get(browser.post("/contacts", fields).expect(302).location()).json();
		assertThat(saved.get("emails")).hasSize(500);
		assertThat(saved.get("name").asString()).isEqualTo("Zoë 山田 a+b&c=%");
	}

	@Test
	void aSelectionOfAThousandIsMoved() {
		String from = "/books/" + api.json("POST", "/books", "{'name': 'From'}").json().get("id");
		api.with("Content-Type", "text/vcard")
			.send("POST", from + "/import", Cards.named(IntStream.range(0, 1_000).mapToObj((i) -> "Guest " + i)))
			.expect(200);
		Object[] ticks = api.get("/contacts?limit=1000&book=" + from.replace("/books/", ""))
			.json()
			.get("items")
			.valueStream()
			.flatMap((item) -> Stream.of("id", item.get("id")))
			.toArray();
		String selection = browser.submit("/contacts/selection/to-move", ticks)
			.all("name=\"selection\" value=\"([^\"]+)")
			.get(0);
		assertThat(
				browser.submit("/contacts/selection/move", "selection", selection, "book", book.replace("/books/", ""))
					.text())
			.contains("Moved 1,000 contacts.");
	}

	@Test
	void aFormHasTwentyThousandFieldsAndNoMore() {
		assertThat(browser.submit("/trash/restore", ids(1_000)).text()).contains("Left out 1000");
		browser.submit(book + "/rename?name=Limits", repeated(19_998));
		assertThat(browser.post(book + "/rename?name=Limits", repeated(19_999)).expect(413).text())
			.contains("20,000 fields");
	}

	@Test
	void aFormHasTenMegabytes() {
		browser.submit(book + "/rename", "name", "Limits", "more", "x".repeat(9 * MEGABYTE));
		assertThat(chunked(browser, book + "/rename", "application/x-www-form-urlencoded",
				"more=" + "x".repeat(10 * MEGABYTE))
			.expect(413)
			.text()).contains("10 MB");
	}

	@Test
	void aStrangersFormIsSmall() {
		assertThat(chunked(Client.of(browser.address()), "/login", "application/x-www-form-urlencoded",
				"username=" + "x".repeat(70_000))
			.expect(413)
			.text()).contains("64 KB");
	}

	@Test
	void aFileMayHaveTheLongestNameThatADiskAllows() {
		String name = "通".repeat(251) + ".vcf";
		Answer staged = upload(book + "/import", file("file", name, Cards.named(Stream.of("Li Wei")))).expect(302);
		assertThat(browser.get(staged.location()).text()).contains("通".repeat(145), "Li Wei");
	}

	@Test
	void anUploadHasAThousandFilesAndNoMore() {
		String card = file("file", "one.vcf", Cards.named(Stream.of("Li Wei")));
		upload(book + "/import", card + file("other", "x", "x").repeat(999)).expect(302);
		assertThat(upload(book + "/import", card.repeat(1_001)).expect(413).text()).contains("1,000 files");
	}

	@Test
	void aChunkedUploadIsHeldToTheLimitOfItsAddress() throws Exception {
		String large = file("photo", "x", "x".repeat(10 * MEGABYTE + 70_000));
		assertThat(upload(book + "/rename", large).expect(413).text()).contains("10 MB");
		upload(contact + "/photo", large).expect(302);
		assertThat(
				upload(contact + "/photo", file("photo", "x", "x".repeat(20 * MEGABYTE + 70_000))).expect(413).text())
			.contains("20 MB");
		Eventually.holds("no upload stays on disk",
				() -> server.directory().toFile().list((in, name) -> name.startsWith("contacts-upload")).length == 0);
	}

	@Test
	void aBrokenBodyIsExplained() {
		assertThat(chunked(browser, book + "/import", "multipart/form-data; boundary=cut", file("file", "x", "x"))
			.expect(400)
			.text()).contains("did not arrive whole");
		chunked(browser, book + "/import", "multipart/form-data", "x").expect(400);
		for (String form : List.of("name=%zz", "name=%ff", "name=%")) {
			assertThat(chunked(browser, book + "/rename", "application/x-www-form-urlencoded", form).expect(400).text())
				.contains("malformed");
		}
		chunked(browser, book + "/rename", "application/x-www-form-urlencoded; charset=nonsense", "name=x").expect(400);
	}

	private static Object[] ids(int count) {
		return IntStream.range(0, count).boxed().flatMap((i) -> Stream.of("id", 900_000 + i)).toArray();
	}

	private static Object[] repeated(int count) {
		return Collections.nCopies(2 * count, "x").toArray();
	}

	private static String file(String field, String name, String content) {
		return "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n".formatted(field,
				name, content);
	}

	private static Answer upload(String path, String files) {
		return chunked(browser, path, "multipart/form-data; boundary=cut",
				"--cut\r\nContent-Disposition: form-data; name=\"_csrf\"\r\n\r\n" + browser.csrfToken() + "\r\n" + files
						+ "--cut--\r\n");
	}

	private static Answer chunked(Client client, String path, String type, String body) {
		return client.with("Content-Type", type)
			.send("POST", path, HttpRequest.BodyPublishers
				.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8))));
	}

}
