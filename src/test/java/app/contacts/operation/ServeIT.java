package app.contacts.operation;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;

import app.contacts.database.Migrations;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Scratch;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/** {@code java -jar contacts.war serve} and {@code version}. */
class ServeIT {

	@Test
	void itServesAndFinishesAnOpenRequestOnSigterm() throws Exception {
		Map<String, String> data = Database.H2.create();
		Path temporary = Scratch.directory("serve");
		Path log = Scratch.directory("log").resolve("log");
		List<String> line = WarProcess.java(temporary, data);
		line.addAll(WarProcess.QUICK);
		line.addAll(List.of("-jar", WarProcess.WAR.toString(), "serve"));
		ProcessBuilder command = new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
		command.environment()
			.putAll(Map.of("CONTACTS_HTTP_PORT", "0", "CONTACTS_HTTP_PATH", "/team/", "CONTACTS_ADMIN_PASSWORD",
					TestApp.PASSWORD));
		Process server = command.start();
		try {
			Eventually.holds("it serves", () -> !server.isAlive() || Files.readString(log).contains("/team/\n"));
			String started = Files.readString(log);
			assertThat(started).containsPattern("Starting Contacts \\d.*, schema").contains("is at http://127.0.0.1:");
			URI address = URI.create(started.replaceFirst("(?s).* is at (\\S+)/\\s.*", "$1"));
			assertPagesAreWhole(address);

			assertThat(postWhileStopping(address, server)).contains("HTTP/1.1 201");
			assertThat(server.waitFor(2, TimeUnit.MINUTES)).isTrue();
			assertThat(Files.readString(log)).doesNotContain("WARN", "ERROR", "Exception");
		}
		finally {
			server.destroyForcibly();
		}
		assertThat(temporary).isEmptyDirectory();
		assertThat(Sql.<Long>on(data, (jdbc) -> Sql.count(jdbc, "book WHERE name = 'Late'"))).isOne();
	}

	@Test
	void aPortThatIsTakenOrABadSettingEndsItWithOneLine() throws Exception {
		Path data = Scratch.directory("unused").resolve("data");
		try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			Command
				.run(Map.of("contacts.data-dir", data.toString(), "contacts.http.port",
						Integer.toString(taken.getLocalPort())), "serve")
				.wasRefused("where Contacts cannot listen");
		}
		assertThat(data).doesNotExist();
		Command
			.run(Map.of("contacts.data-dir", data.toString(), "contacts.http.port", "0", "contacts.metrics.token",
					"short"), "serve")
			.wasRefused("The setting contacts.metrics.token must have");
	}

	@Test
	void versionNeedsNoDatabase() throws Exception {
		Command version = Command.run(Map.of(), "version");
		version.succeeded();
		assertThat(version.output()).matches(
				"Contacts \\d\\S+, commit ([0-9a-f]{7,}(-modified)?|unknown), schema " + Migrations.latest() + "\\R");
	}

	private static void assertPagesAreWhole(URI address) {
		Client browser = Client.of(address.toString()).signIn("admin", TestApp.PASSWORD);
		Answer page = browser.get("/admin/server").expect(200);
		assertThat(page.header("Server")).isEmpty();
		assertThat(page.text()).doesNotContain("Demo passwords");
		assertThat(page.all("\"/team(/assets/\\w{12}/[^\"]+)")).isNotEmpty()
			.allSatisfy((asset) -> browser.get(asset).expect(200));
		browser.get("/WEB-INF/web.xml").expect(404);
	}

	/** Sends the body only once the server has had its signal and takes no more calls. */
	private static String postWhileStopping(URI address, Process server) throws Exception {
		String body = "{\"name\": \"Late\"}";
		try (Socket socket = new Socket(address.getHost(), address.getPort())) {
			socket.getOutputStream()
				.write(("POST /team/api/v1/books HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
						+ "Expect: 100-continue\r\nContent-Type: application/json\r\nContent-Length: " + body.length()
						+ "\r\nAuthorization: Basic " + HttpHeaders.encodeBasicAuth("admin", TestApp.PASSWORD, null)
						+ "\r\n\r\n")
					.getBytes(StandardCharsets.US_ASCII));
			assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
			server.destroy();
			Eventually.holds("it is stopping", () -> refuses(address));
			socket.getOutputStream().write(body.getBytes(StandardCharsets.US_ASCII));
			return new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
		}
	}

	private static boolean refuses(URI address) {
		try {
			return Client.of(address.toString()).get("/health").status() == 503;
		}
		catch (UncheckedIOException closed) {
			return true;
		}
	}

}
