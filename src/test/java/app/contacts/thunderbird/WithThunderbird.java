package app.contacts.thunderbird;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;

import app.contacts.testing.Database;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** One Thunderbird for all tests, and for each a new book that its user may edit. */
abstract class WithThunderbird {

	private static final Map<Database, Office> OFFICES = new EnumMap<>(Database.class);

	static Thunderbird thunderbird;

	@Parameter
	Database database;

	Office office;

	String title;

	String book;

	@BeforeAll
	static void start() throws Exception {
		thunderbird = new Thunderbird();
		thunderbird.attach();
	}

	@AfterAll
	static void stop() throws Exception {
		thunderbird.close();
		for (Office office : OFFICES.values()) {
			office.close();
		}
	}

	@BeforeEach
	void shareABook() throws Exception {
		if (!OFFICES.containsKey(this.database)) {
			OFFICES.put(this.database, new Office(this.database));
		}
		this.office = OFFICES.get(this.database);
		this.title = TestApp.unique("Team");
		this.book = this.office.newBook(this.title);
		this.office.share(this.book, Office.EDITOR);
	}

	String connect(String name) {
		return thunderbird.run("connect", this.office.address + "/dav/", Office.USER, this.office.password, name)
			.asString();
	}

	static void edit(String local, String name, String... typed) {
		assertThat(thunderbird.run("edit", local, name, typing(typed)).asString()).isEmpty();
	}

	/** From selector, value, selector, value. */
	static Map<String, String> typing(String... typed) {
		Map<String, String> fields = new LinkedHashMap<>();
		for (int i = 0; i < typed.length; i += 2) {
			fields.put(typed[i], typed[i + 1]);
		}
		return fields;
	}

	static List<String> names(String local) {
		return thunderbird.texts("names", local);
	}

	static List<String> namesAfterSync(String local) {
		thunderbird.run("sync", local);
		return names(local);
	}

}
