package app.contacts.release;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

import tools.jackson.databind.json.JsonMapper;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Images;
import app.contacts.testing.Scratch;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Has a release's WAR write the data that {@link ReleasedDataTest} opens, and notes what
 * it answers about them. Run it with {@code -Dcontacts.test.war=WAR} and a new folder
 * under {@code src/test/resources/releases} as its argument. It needs {@code pg_dump}.
 */
public final class ReleaseRecorder {

	private static final String PASSWORD = TestApp.PASSWORD;

	private final List<Recorded> answers = new ArrayList<>();

	private final String address;

	private ReleaseRecorder(String address) {
		this.address = address;
	}

	public static void main(String[] arguments) throws Exception {
		Path folder = Files.createDirectories(Path.of(arguments[0]).toAbsolutePath());
		Map<String, String> embedded = record(Database.H2, folder.resolve("h2.json"));
		pack(Files.newInputStream(Path.of(embedded.get("contacts.data-dir"), "contacts.mv.db")),
				folder.resolve("contacts.mv.db.gz"));
		List<String> backup = WarProcess.java(Scratch.directory("command"), embedded);
		backup
			.addAll(List.of("-jar", WarProcess.WAR.toString(), "backup", folder.resolve("contacts.backup").toString()));
		assertThat(new ProcessBuilder(backup).inheritIO().start().waitFor()).isZero();

		String url = record(Database.POSTGRES, folder.resolve("postgres.json")).get("contacts.db.url")
			.substring("jdbc:".length());
		Process dump = new ProcessBuilder("pg_dump", "--inserts", "--no-owner", "--no-privileges", url).start();
		pack(dump.getInputStream(), folder.resolve("postgres.sql.gz"));
		System.exit(dump.waitFor());
	}

	private static Map<String, String> record(Database database, Path file) throws Exception {
		Map<String, String> settings = new HashMap<>(database.create());
		settings.put("contacts.admin.password", PASSWORD);
		try (WarProcess server = WarProcess.quick(WarProcess.Container.JETTY, "", settings)) {
			ReleaseRecorder recorder = new ReleaseRecorder(server.address());
			recorder.useAndAsk();
			new JsonMapper().writerWithDefaultPrettyPrinter().writeValue(file, recorder.answers);
		}
		return settings;
	}

	private static void pack(InputStream content, Path file) throws IOException {
		try (content; OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
			content.transferTo(out);
		}
	}

	private void useAndAsk() {
		List<String> users = List.of("owner", "member", "blocked");
		users.forEach((user) -> change("admin", "POST", "/users",
				"{'username': '" + user + "', 'password': '" + PASSWORD + "'}"));
		change("admin", "POST", "/groups", "{'name': 'Sales'}");
		change("admin", "PUT", "/groups/Sales/members/member", "");
		change("admin", "PUT", "/groups/Sales/members/blocked", "");
		String book = "/books/" + change("owner", "POST", "/books", "{'name': 'Customers'}").json().get("id");
		String oldBook = "/books/" + change("owner", "POST", "/books", "{'name': 'Old'}").json().get("id");
		change("owner", "POST", oldBook + "/contacts", "{'name': 'In A Deleted Book'}");
		change("owner", "DELETE", oldBook, "");
		change("owner", "PUT", book + "/access/group:Sales", "{'permissions': ['read', 'write', 'create']}");
		api("owner")
			.send("POST", book + "/import",
					card("pia", "Pia Müller", "NICKNAME:Pips", "CATEGORIES:Press,VIP", "BDAY:1990-04-23",
							"NOTE:Met at the fair", "TEL;TYPE=CELL:+49 171 5550142",
							Images.photoLine(Images.noise(120, 90, 1)))
							+ card("zoe", "Zoë 山田 🙂", "item1.X-KEPT;X-A=b:yes") + card("private", "Kept Private")
							+ card("deleted", "In The Trash"))
			.expect(200);
		Map<String, String> contacts = new TreeMap<>();
		api("owner").get("/contacts")
			.json()
			.get("items")
			.forEach((it) -> contacts.put(it.get("name").asString().substring(0, 2), "/contacts/" + it.get("id")));
		change("member", "PUT", contacts.get("Pi"), "{'title': 'Baker'}");
		change("owner", "PUT", contacts.get("Pi"), "{'title': 'Mayor'}");
		change("owner", "PUT", contacts.get("Pi") + "/access/user:blocked", "{'blocked': true}");
		change("owner", "PUT", contacts.get("Ke") + "/inheritance", "{'inherit': false}");
		change("owner", "DELETE", contacts.get("In"), "");

		for (String user : users) {
			String secret = change(user, "POST", "/me/app-passwords", "{'name': 'phone', 'readOnly': false}").json()
				.get("secret")
				.asString();
			for (String path : List.of("/me", "/books", "/contacts", "/contacts?q=muller", book + "/access",
					book + "/export?format=vcf")) {
				ask(user, secret, "GET", "/api/v1" + path, "");
			}
			contacts.values()
				.forEach((contact) -> List.of("", "/access")
					.forEach((part) -> ask(user, secret, "GET", "/api/v1" + contact + part, "")));
			String collection = "/dav/addressbooks/" + user + book.substring("/books".length()) + "/";
			String token = Client.of(this.address)
				.basic(user, secret)
				.send("REPORT", collection, sync(""))
				.expect(207)
				.body()
				.replaceFirst("(?s).*sync-token>([^<]+)<.*", "$1");
			ask(user, secret, "REPORT", collection, sync(token));
			ask(user, secret, "REPORT", collection, sync(""));
			List.of("pia", "zoe", "private", "deleted")
				.forEach((uid) -> ask(user, secret, "GET", collection + uid + ".vcf", ""));
		}
	}

	private static String card(String uid, String name, String... lines) {
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:" + uid + "\r\nFN:" + name + "\r\n"
				+ Arrays.stream(lines).map((line) -> line + "\r\n").collect(Collectors.joining()) + "END:VCARD\r\n";
	}

	private static String sync(String token) {
		return "<sync-collection xmlns='DAV:'><sync-token>" + token
				+ "</sync-token><sync-level>1</sync-level><prop><getetag/></prop></sync-collection>";
	}

	private Client api(String user) {
		return Client.of(this.address + "/api/v1").basic(user, PASSWORD);
	}

	private Answer change(String user, String method, String path, String body) {
		Answer answer = api(user).json(method, path, body);
		assertThat(answer.status()).as(answer.body()).isBetween(200, 204);
		return answer;
	}

	private void ask(String user, String password, String method, String path, String body) {
		this.answers.add(Recorded.from(this.address, user, password, method, path, body));
	}

}
