package app.contacts.operation;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.http.HttpHeaders;

import app.contacts.testing.Answer;
import app.contacts.testing.Database;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

/** The manual's nginx block, word for word, in front of Tomcat. */
@EnabledIfSystemProperty(named = "contacts.test.nginx", matches = "true",
		disabledReason = "needs nginx; .ci/run switches it on")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NginxIT {

	private final Map<String, String> settings = new HashMap<>();

	private WarProcess server;

	private Nginx nginx;

	private HttpClient client;

	@BeforeAll
	void start() throws Exception {
		this.settings.putAll(Database.POSTGRES.create());
		this.settings
			.putAll(Map.of("contacts.admin.password", TestApp.PASSWORD, "contacts.trusted-proxies", "127.0.0.1"));
		this.server = WarProcess.quick(WarProcess.Container.TOMCAT, "/contacts", this.settings);
		this.nginx = new Nginx(this.server.address().replaceFirst("/contacts$", ""));
		this.client = this.nginx.client();
	}

	@AfterAll
	void stop() throws Exception {
		this.server.close();
		this.nginx.close();
	}

	@Test
	void everyRedirectStaysOnHttps() throws Exception {
		assertRedirect(send(to("/contacts/books")), "/contacts/login");
		Answer signedIn = post("/contacts/login", "username=admin&password=" + TestApp.PASSWORD.replace(' ', '+'));
		assertRedirect(signedIn, "/contacts/books");
		send(to("/contacts/books")).expect(200);
		assertThat(signedIn.header("Set-Cookie").lines()).isNotEmpty().allMatch((cookie) -> cookie.contains("Secure"));
		assertRedirect(send(to("/contacts/admin")), "/contacts/admin/users");
		assertRedirect(post("/contacts/books", "name="), "/contacts/books");
		assertRedirect(post("/contacts/logout", ""), "/contacts/login?signedOut");
		assertRedirect(send(to("/.well-known/carddav")), "/contacts/dav/");
	}

	@Test
	void anExportThatBreaksOffDoesNotLookComplete() throws Exception {
		String book = "/books/"
				+ send(api("/books").POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"Large\"}"))).expect(201)
					.json()
					.get("id");
		// More than the 1 MB that nginx takes by default, and more than one page of an
		// export.
		String cards = Cards.named(IntStream.range(0, 2_100).mapToObj((i) -> "Person " + (1_000 + i)))
			.replace("END:VCARD", "NOTE:" + "x".repeat(500) + "\r\nEND:VCARD");
		send(api(book + "/import").POST(HttpRequest.BodyPublishers.ofString(cards))).expect(200);
		assertThat(send(api(book + "/export")).expect(200).body().split("END:VCARD")).hasSize(2_101);

		// An entry that cannot be read, on the last contact.
		Sql.on(this.settings, (jdbc) -> jdbc.sql("""
				INSERT INTO acl_entry (acl_object_identity, object_id_class, ace_order, sid, mask, granting)
				SELECT id, 2, 0, 1, 1024, TRUE FROM contact WHERE name = 'Person 3099'""").update());
		assertThatIOException().isThrownBy(() -> send(api(book + "/export")));
	}

	@Test
	void aClientCannotChooseItsOwnAddress() throws Exception {
		send(api("/users").header("X-Forwarded-For", "203.0.113.1").header("Forwarded", "for=203.0.113.1")).expect(200);
	}

	private void assertRedirect(Answer answer, String path) {
		assertThat(answer.status()).as(answer.text()).isIn(301, 302);
		assertThat(answer.response().uri().resolve(answer.header("Location"))).hasToString(this.nginx.origin() + path);
	}

	private Answer post(String path, String form) throws Exception {
		String token = send(to("/contacts/login")).body()
			.replaceFirst("(?s).*?name=\"_csrf\" value=\"([^\"]+).*", "$1");
		return send(to(path).header("Content-Type", "application/x-www-form-urlencoded")
			.POST(HttpRequest.BodyPublishers.ofString(form + "&_csrf=" + token)));
	}

	private HttpRequest.Builder api(String path) {
		return to("/contacts/api/v1" + path).header("Content-Type", "application/json")
			.header("Origin", this.nginx.origin())
			.header("Authorization", "Basic " + HttpHeaders.encodeBasicAuth("admin", TestApp.PASSWORD, null));
	}

	private HttpRequest.Builder to(String path) {
		return HttpRequest.newBuilder(URI.create(this.nginx.origin() + path));
	}

	private Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
		return new Answer(this.client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
	}

}
