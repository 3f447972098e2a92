package app.contacts.carddav;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.testing.Answer;
import app.contacts.testing.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

/** Bodies that must get a 4xx. */
class XmlLimitsTest extends WithABook {

	private static final String PROPFIND = "<propfind xmlns='DAV:'><prop>%s</prop></propfind>";

	@ParameterizedTest
	@ValueSource(strings = { "PROPFIND", "PROPPATCH", "REPORT" })
	void refusesMalformedXmlAndEveryDtd(String method) throws IOException {
		Path file = Files.writeString(Scratch.directory("entity").resolve("secret"), "not for clients");
		String entity = PROPFIND.formatted("&e;");
		for (String body : List.of("no xml", " ", "<propfind xmlns='DAV:'>", "<a></b>", "<x:a/>", "<a/><a/>", entity,
				"<?xml version='1.0' encoding='nothing'?><a/>", "<?xml version='1.1'?><a>&#1;</a>",
				"<!DOCTYPE propfind>" + PROPFIND.formatted(""), "<!DOCTYPE a [\u0001]><a/>",
				"<!DOCTYPE propfind [<!ENTITY a 'aaaa'><!ENTITY e '&a;&a;&a;'>]>" + entity,
				"<!DOCTYPE propfind [<!ENTITY e SYSTEM '" + file.toUri() + "'>]>" + entity)) {
			assertThat(send(method, body).expect(400).body()).doesNotContain("not for clients", "Exception");
		}
	}

	@Test
	void allowsNestingOfFiftyAndNoMore() {
		send("PROPFIND", PROPFIND.formatted("<a>".repeat(48) + "</a>".repeat(48))).expect(207);
		send("PROPFIND", PROPFIND.formatted("<a>".repeat(49) + "</a>".repeat(49))).expect(400);
	}

	@Test
	void refusesTooManyElementsOrProperties() {
		send("PROPFIND", PROPFIND.formatted("<a/>".repeat(201))).expect(400);
		send("PROPFIND", PROPFIND.formatted("<a/>".repeat(200_000))).expect(413);
	}

	@ParameterizedTest
	@ValueSource(strings = { "PUT", "REPORT" })
	void refusesMoreThanTenMegabytes(String method) throws IOException {
		int size = 10 * 1024 * 1024 + 1;
		assertThat(statusLine(method, "Content-Length: " + size + "\r\n\r\n")).contains(" 413 ");
		assertThat(statusLine(method,
				"Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(size) + "\r\n<a>" + "x".repeat(size - 3)))
			.contains(" 413 ");
	}

	@Test
	void echoesAnUnknownPropertyAsWellFormedXml() {
		Reply reply = Reply
			.only(send("PROPFIND", PROPFIND.formatted("<a xmlns='&quot;&lt;&amp;'/><b xmlns=''/><xml:c/>")));
		assertThat(Stream.of("a", "b", "c").map(reply::statusOf)).containsOnly("HTTP/1.1 404 Not Found");
	}

	private Answer send(String method, String body) {
		return this.phone.client.with("Depth", "0").send(method, this.phone.path, body);
	}

	/** By hand, since the answer comes before the request has ended. */
	private String statusLine(String method, String rest) throws IOException {
		try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(this.app.address()).getPort())) {
			socket.setSoTimeout(60_000);
			socket.getOutputStream()
				.write((method + " " + this.phone.path + "ada.vcf HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
						+ this.phone.client.headers().get("Authorization") + "\r\n" + rest)
					.getBytes(StandardCharsets.US_ASCII));
			return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
				.readLine();
		}
	}

}
