package app.contacts.web;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;

import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class CompressionTest {

	private final TestApp app = TestApp.shared(Database.H2);

	private final Person ann = this.app.user("ann");

	private final BookId book = this.ann.newBook("Team");

	private final ContactId ada = this.ann.add(this.book, "Ada", "UID:ada",
			"NOTE:" + "Zoë writes a lot. ".repeat(5_000));

	private final String collection = "/dav/addressbooks/" + this.ann.name() + "/" + this.book + "/";

	@Test
	void textIsTheSameWhenItIsUnpacked() throws IOException {
		for (int i = 0; i < 10; i++) {
			this.ann.add(this.book, "Contact " + i);
		}
		Client api = this.ann.api();
		for (String path : List.of("/assets/base.css",
				"/assets/" + this.app.bean(AssetLinks.class).version() + "/htmx/htmx.min.js",
				"/api/v1/contacts?book=" + this.book, "/api/v1" + this.book.path() + "/export?format=vcf",
				"/api/v1" + this.book.path() + "/export?format=csv")) {
			Answer plain = api.get(path).expect(200);
			assertThat(plain.header("Content-Encoding")).isEmpty();
			assertThat(plain.header("Vary")).contains("Accept-Encoding");
			Answer packed = asking(api).get(path);
			assertThat(unpacked(packed)).as(path).isEqualTo(plain.body());
			assertThat(packed.response().body().length).isLessThan(plain.response().body().length / 2);
		}
		String report = "<sync-collection xmlns='DAV:'><sync-token/><prop><address-data xmlns='urn:ietf:params:xml:ns:carddav'/></prop></sync-collection>";
		assertThat(unpacked(asking(api).send("REPORT", this.collection, report).expect(207)))
			.isEqualTo(api.send("REPORT", this.collection, report).body());
	}

	@Test
	void pagesAndErrorPagesKeepTheirHeaders() throws IOException {
		Client browser = this.ann.browser();
		Answer page = asking(browser).get(this.ada.path()).expect(200);
		assertThat(unpacked(page)).contains("Zoë writes").endsWith("</html>\n");
		assertThat(page.header("Content-Type")).containsIgnoringCase("utf-8");
		assertThat(page.header("Content-Security-Policy")).isNotEmpty();
		Answer missing = asking(browser).get("/contacts/999999999").expect(404);
		assertThat(missing.header("Content-Encoding").isEmpty() ? missing.body() : unpacked(missing))
			.contains("Not found");
		asking(this.app.stranger()).get(this.ada.path()).expect(302);
	}

	@Test
	void whatIsSmallOrPackedOrNamedByAnEtagOrARangeIsLeftAlone() {
		Client api = asking(this.ann.api());
		Answer card = api.get(this.collection + "ada.vcf").expect(200);
		assertThat(card.header("Content-Length")).isEqualTo(String.valueOf(card.response().body().length));
		assertThat(List.of(card, api.get("/health").expect(200), api.get("/api/v1" + this.ada.path()).expect(200),
				api.get("/api/v1" + this.book.path() + "/export?format=xlsx").expect(200),
				api.with("Range", "bytes=0-1999").get("/assets/base.css").expect(206),
				api.with("If-None-Match", card.header("ETag")).get(this.collection + "ada.vcf").expect(304),
				api.with("Accept-Encoding", "br, gzip;q=0.0").get("/assets/base.css").expect(200)))
			.extracting((answer) -> answer.header("Content-Encoding"))
			.containsOnly("");
	}

	@Test
	void aNewSecretAndAnotherSitesRequestAreNotCompressed() {
		Client browser = this.ann.browser();
		Answer secret = asking(browser).with("Content-Type", "application/x-www-form-urlencoded")
			.send("POST", "/users/" + this.ann.account().id() + "/app-passwords",
					"name=x&_csrf=" + browser.csrfToken());
		assertThat(secret.expect(200).body()).contains("Your new app password");
		assertThat(asking(browser).with("Sec-Fetch-Site", "cross-site").get("/contacts?q=Ada").body()).contains("Ada");
		assertThat(
				asking(browser).with("Sec-Fetch-Site", "same-origin").get("/contacts?q=Ada").header("Content-Encoding"))
			.isEqualTo("gzip");
	}

	@Test
	void aBodyThatBreaksMidwayDoesNotUnpack() {
		MockHttpServletResponse response = new MockHttpServletResponse();
		assertThatThrownBy(() -> filter(response, (request, wrapped) -> {
			wrapped.getOutputStream().write(new byte[100_000]);
			wrapped.flushBuffer();
			throw new IllegalStateException("The database is gone");
		})).hasMessage("The database is gone");
		assertThatThrownBy(() -> unpacked(response.getContentAsByteArray())).isInstanceOf(EOFException.class);
	}

	@Test
	void aFailureBeforeAnythingIsSentStartsAfresh() throws Exception {
		MockHttpServletResponse response = new MockHttpServletResponse();
		filter(response, (request, wrapped) -> {
			wrapped.getOutputStream().write(new byte[2_000]);
			wrapped.reset();
			wrapped.getWriter().write("Sorry");
		});
		assertThat(response.getHeader("Content-Encoding")).isNull();
		assertThat(response.getContentAsString()).isEqualTo("Sorry");
	}

	@Test
	void aPageCanBeExempt() throws Exception {
		MockHttpServletResponse response = new MockHttpServletResponse();
		filter(response, (request, wrapped) -> {
			CompressionFilter.exempt((HttpServletResponse) wrapped);
			wrapped.getOutputStream().write(new byte[2_000]);
		});
		assertThat(response.getContentAsByteArray()).hasSize(2_000);
	}

	private static void filter(MockHttpServletResponse response, FilterChain chain) throws Exception {
		MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
		request.addHeader("Accept-Encoding", "gzip");
		response.setContentType("text/plain");
		new CompressionFilter().doFilter(request, response, chain);
	}

	private static Client asking(Client client) {
		return client.with("Accept-Encoding", "deflate, gzip;q=0.8");
	}

	private static String unpacked(Answer answer) throws IOException {
		assertThat(answer.header("Content-Encoding")).as(answer.response().uri().toString()).isEqualTo("gzip");
		return unpacked(answer.response().body());
	}

	private static String unpacked(byte[] bytes) throws IOException {
		try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
			return new String(in.readAllBytes(), StandardCharsets.UTF_8);
		}
	}

}
