package app.contacts.thunderbird;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;

/**
 * The packaged WAR under a context path, with an owner of books and a colleague who uses
 * Thunderbird.
 */
final class Office implements AutoCloseable {

	static final String USER = "tess";

	static final String[] EDITOR = { "read", "write", "create", "delete" };

	private final WarProcess server;

	final String address;

	/** The owner at the API. */
	final Client owner;

	/** An app password of the colleague's. */
	final String password;

	Office(Database database) throws Exception {
		Map<String, String> settings = new HashMap<>(database.create());
		settings.put("contacts.admin.password", TestApp.PASSWORD);
		// Either container once, since each has its own ways with compressed answers.
		this.server = WarProcess.quick(
				(database == Database.H2) ? WarProcess.Container.JETTY : WarProcess.Container.TOMCAT, "/people",
				settings);
		this.address = this.server.address();
		this.owner = Client.of(this.address + "/api/v1").basic("admin", TestApp.PASSWORD);
		this.owner.json("POST", "/users", "{'username': '" + USER + "', 'password': '" + TestApp.PASSWORD + "'}")
			.expect(201);
		this.password = this.owner.basic(USER, TestApp.PASSWORD)
			.json("POST", "/me/app-passwords", "{'name': 'Laptop'}")
			.expect(201)
			.json()
			.get("secret")
			.asString();
	}

	static String vcard(String name, String... lines) {
		return Stream
			.of(List.of("BEGIN:VCARD", "VERSION:3.0", "UID:" + TestApp.unique("uid"), "FN:" + name), List.of(lines),
					List.of("END:VCARD"))
			.flatMap(List::stream)
			.collect(Collectors.joining("\r\n", "", "\r\n"));
	}

	/** The path of a new book. */
	String newBook(String name) {
		return "/books/" + this.owner.json("POST", "/books", "{'name': '" + name + "'}").expect(201).json().get("id");
	}

	/** The path of a new contact. */
	String add(String book, String name, String... lines) {
		this.owner.with("Content-Type", "text/vcard").send("POST", book + "/import", vcard(name, lines)).expect(200);
		return "/contacts/" + list(book).json()
			.get("items")
			.valueStream()
			.filter((item) -> item.get("name").asString().equals(name))
			.findFirst()
			.orElseThrow()
			.get("id");
	}

	void share(String path, String... permissions) {
		this.owner
			.json("PUT", path + "/access/user:" + USER, "{'permissions': ['" + String.join("', '", permissions) + "']}")
			.expect(204);
	}

	void revoke(String path) {
		this.owner.json("DELETE", path + "/access/user:" + USER, "").expect(204);
	}

	List<String> names(String book) {
		return list(book).names();
	}

	/** The stored text of the book's only contact. */
	String stored(String book) {
		return this.owner.get(book + "/export?format=vcf").expect(200).body();
	}

	private Answer list(String book) {
		return this.owner.get("/contacts?book=" + book.replace("/books/", "")).expect(200);
	}

	@Override
	public void close() throws IOException, InterruptedException {
		this.server.close();
	}

}
