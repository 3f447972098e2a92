package app.contacts.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class HardeningTest extends WithABook {

	@Test
	void aFormWithoutItsTokenChangesNothing() {
		assertThat(this.owner.browser().send("POST", this.ada.path() + "/delete", "").expect(403).text())
			.contains("This form has expired");
		assertThat(this.owner.browser().get(this.ada.path() + "/delete").expect(405).text()).contains("Error 405");
		assertThat(this.owner.finds("")).containsExactly("Ada Brook");
	}

	@Test
	void pagesCarryAStrictPolicyAndLoadNothingFromElsewhere() {
		for (String path : List.of("/contacts", "/contacts/0")) {
			Answer page = this.owner.browser().get(path);
			assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'none'")
				.contains("frame-ancestors 'none'")
				.doesNotContain("unsafe", "*");
			assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
			assertThat(page.header("Cache-Control")).contains("no-store");
			assertThat(page.body()).doesNotContain("://", "style=");
		}
	}

	@Test
	void cookiesAreHiddenFromScriptsAndOtherSitesAndSecureOverTls() {
		Answer signedIn = this.app.stranger()
			.from("127.0.0.1")
			.with("X-Forwarded-Proto", "https")
			.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD, "remember-me", "on");
		assertThat(signedIn.header("Set-Cookie").lines()).hasSize(3)
			.allSatisfy((cookie) -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax", "Secure"));
	}

	@Test
	void usersTextStaysText() {
		String text = "<img src=x onerror=alert(1)> ${7*7} [[${7*7}]] __${7*7}__ {x} \"q";
		BookId named = this.owner.newBook(text);
		ContactId contact = this.owner.add(named, text, "ORG:" + text, "CATEGORIES:" + text, "NOTE:" + text,
				"URL:javascript:alert(1)", "EMAIL:a@b?body=x", "X-ODD:" + text);
		this.owner.add(named, text);
		Client browser = this.owner.browser();
		for (String page : List.of("/contacts?q=" + URLEncoder.encode(text, StandardCharsets.UTF_8), named.path(),
				named.path() + "/settings", "/books", "/duplicates", contact.path(), contact.path() + "/edit",
				contact.path() + "/access", contact.path() + "/explanation", contact.path() + "/history")) {
			assertThat(browser.get(page).expect(200).body()).as(page)
				.contains("&lt;img src=x onerror=alert(1)&gt; ${7*7} [[${7*7}]] __${7*7}__")
				.doesNotContain("<img src=x", "href=\"javascript", "mailto:a@b?");
		}
	}

	@ParameterizedTest
	@ValueSource(
			strings = { "//evil.example", "https://evil.example", "/\\evil.example", "/contacts\r\nSet-Cookie: a=b" })
	void aFormReturnsOnlyToOurOwnPages(String back) {
		assertThat(this.owner.browser().post("/contacts/selection/delete", "id", 0, "back", back).location())
			.isEqualTo("/contacts");
	}

	@ParameterizedTest
	@ValueSource(strings = { "/contacts;x=1", "/contacts?q=%ff%fe", "/books?from=-1", "/books?from=x",
			"/contacts/selection/move", "/review?recipient=%00" })
	void aMalformedRequestGetsOurOwnPage(String path) {
		assertThat(this.owner.browser().get(path).expect(400).text()).contains("Error 400", "Back to your contacts")
			.doesNotContain("Exception");
	}

	@Test
	void aFaultGetsAPageWithAReferenceAndNoStackTrace() {
		Client browser = this.owner.browser();
		this.app.jdbc()
			.sql("UPDATE acl_entry SET mask = 1024 WHERE acl_object_identity = ? AND mask = 16")
			.param(this.book.value())
			.update();
		assertThat(browser.get(this.ada.path()).expect(500).text()).contains("Something went wrong", "in the log under")
			.doesNotContain("Exception", "app.contacts");
	}

	@Test
	void anOversizedBodyIsRefusedWithOrWithoutALength() throws IOException {
		URI server = URI.create(this.app.address());
		try (Socket socket = new Socket(server.getHost(), server.getPort())) {
			socket.getOutputStream()
				.write("POST /api/v1/books HTTP/1.1\r\nHost: localhost\r\nContent-Length: 10485761\r\n\r\n"
					.getBytes(StandardCharsets.US_ASCII));
			assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
				.isEqualTo("HTTP/1.1 413");
		}
		byte[] spaces = " ".repeat(10 * 1024 * 1024 + 1).getBytes(StandardCharsets.US_ASCII);
		assertThat(this.owner.api()
			.with("Content-Type", "application/json")
			.send("POST", "/api/v1/books",
					HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(spaces)))
			.expect(413)
			.body()).contains("10 MB");
	}

}
