package app.contacts.operation;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.invitation.InvitationService;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A small installation on the embedded database, with accounts, a group, sharing and
 * history.
 */
record Installed(Map<String, String> settings, String owner, String member, BookId book, ContactId contact,
		Client session) {

	static final String NAME = "Zoë 山田 🙂";

	static Installed in(TestApp app, Map<String, String> settings) {
		Person owner = app.user("owner");
		Person member = app.user("member");
		ContactId contact = owner.add(owner.newBook("Older"), "Former Name", "BDAY:1990-04-23");
		BookId book = owner.newBook("Newer");
		owner.makePrivate(owner.add(book, "Kept Private"));
		owner.share(book, app.group(member), Grant.VIEWER);
		owner.withAppPassword(true).get("/api/v1/me").expect(200);
		owner.api().json("PUT", "/api/v1" + contact.path(), "{'name': '" + NAME + "'}").expect(200);
		Authenticator.setUp(app.user("careful"));
		app.admin().run(() -> app.bean(InvitationService.class).inviteNew(TestApp.unique("invited"), "", ""));
		// Its ACL now has a parent with a higher id than its own.
		Client session = owner.browser();
		session.post("/contacts/selection/move", "id", contact.value(), "book", book.value()).expect(302);
		return new Installed(settings, owner.name(), member.name(), book, contact, session);
	}

	Path directory() {
		return Path.of(this.settings.get("contacts.data-dir"));
	}

	/** Everything is there, and new rows get ids of their own. */
	void assertCarriesOnIn(TestApp app) {
		Person owner = new Person(app, this.owner);
		Client member = new Person(app, this.member).browser();
		assertThat(member.get("/contacts").expect(200).text()).contains(NAME).doesNotContain("Kept Private");
		assertThat(this.session.at(app.address()).get(this.contact.path() + "/history/1").expect(200).text())
			.contains("Former Name");
		Person newcomer = app.user("newcomer");
		owner.share(owner.add(this.book, "Added Later"), newcomer, Grant.VIEWER);
		owner.withAppPassword(false).get("/api/v1/me").expect(200);
		assertThat(newcomer.finds("")).containsExactly("Added Later");
		Sql.assertContactsAreWhole(app.jdbc());
	}

	/** All rows of all tables, in a form that is the same on both databases. */
	static Map<String, List<String>> rows(Map<String, String> settings) {
		return Sql.on(settings, (jdbc) -> jdbc.sql(
				"SELECT table_name FROM information_schema.tables WHERE table_schema = 'public' AND table_type = 'BASE TABLE' AND table_name NOT LIKE 'flyway%'")
			.query(String.class)
			.list()
			.stream()
			.collect(Collectors.toMap(Function.identity(),
					(table) -> jdbc.sql("SELECT * FROM " + table)
						.query(Installed::row)
						.list()
						.stream()
						.sorted()
						.toList())));
	}

	private static String row(ResultSet row, int number) throws SQLException {
		List<Object> values = new ArrayList<>();
		for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
			Object value = row.getObject(i);
			values.add((value instanceof byte[] bytes) ? HexFormat.of().formatHex(bytes)
					: (value instanceof OffsetDateTime || value instanceof Timestamp) ? row.getTimestamp(i).toInstant()
							: value);
		}
		return values.toString();
	}

}
