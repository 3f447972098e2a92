package app.contacts.operation;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Scratch;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** PostgreSQL stops, or drops a connection, under an application that keeps running. */
class OutageIT {

	private static final String MESSAGE = "The database does not answer";

	private static final String WAITING = "pg_stat_activity WHERE wait_event_type = 'Lock'";

	private static final Path DATA = Scratch.directory("postgres");

	private static final ExecutorService THREADS = Executors.newCachedThreadPool();

	private static EmbeddedPostgres postgres;

	private static TestApp app;

	private final Person owner = app.user("owner");

	private final BookId book = this.owner.newBook("Suppliers");

	private final ContactId contact = this.owner.add(this.book, "Ada Brook");

	private final Client api = this.owner.api();

	private final Client browser = this.owner.browser();

	@BeforeAll
	static void start() throws IOException {
		postgres = startPostgres(0);
		app = TestApp.start(
				Map.of("contacts.db.url", postgres.getJdbcUrl("postgres", "postgres"), "contacts.db.user", "postgres"));
	}

	@AfterAll
	static void stop() throws IOException {
		THREADS.shutdownNow();
		app.close();
		postgres.close();
	}

	@Test
	void answers503AndLetsNobodyInUntilTheDatabaseIsBack() throws Exception {
		Client remembered = app.stranger();
		remembered.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD, "remember-me", "on")
			.expect(302);
		remembered.cookies().keySet().retainAll(Set.of("remember-me"));
		Client signingIn = app.stranger().with("Content-Type", "application/x-www-form-urlencoded");
		String form = "username=" + this.owner.name() + "&password=correct+horse&_csrf="
				+ signingIn.get("/login").body().replaceFirst("(?s).*name=\"_csrf\" value=\"([^\"]+)\".*", "$1");
		this.api.get("/api/v1/me").expect(200);

		int port = postgres.getPort();
		postgres.close();
		try {
			Future<Answer> health = THREADS.submit(() -> app.stranger().get("/health"));
			List<Future<Answer>> pages = THREADS.invokeAll(
					List.of(() -> this.browser.get(this.contact.path()), () -> remembered.get(this.contact.path()),
							() -> signingIn.send("POST", "/login", form), () -> app.stranger().get("/contacts"),
							() -> app.stranger().get("/login"), () -> this.api.get("/api/v1" + this.contact.path()),
							() -> app.stranger().basic(this.owner.name(), "wrong").get("/api/v1/contacts")));
			for (Future<Answer> page : pages) {
				assertUnavailable(page.get());
			}
			assertThat(health.get().expect(503).body()).contains("DOWN");
		}
		finally {
			postgres = startPostgres(port);
			Eventually.holds("it is healthy", () -> app.stranger().get("/health").status() == 200);
		}

		assertThat(this.browser.get(this.contact.path()).expect(200).text()).contains("Ada Brook");
		remembered.get(this.contact.path()).expect(200);
		assertThat(signingIn.get(this.contact.path()).expect(302).location()).isEqualTo("/login");
		this.api.json("POST", "/api/v1" + this.book.path() + "/contacts", "{'name': 'Afterwards'}").expect(201);
	}

	/**
	 * The tables stand for the steps of a request: signing in, the ACL, the change, its
	 * history.
	 */
	@ParameterizedTest
	@ValueSource(strings = { "account", "acl_entry", "contact_card", "contact_version" })
	void aCallWhoseConnectionDiesAnswers503AndChangesNothing(String table) throws Exception {
		assertUnavailable(
				cutOffAt(table, () -> this.api.json("PUT", "/api/v1" + this.contact.path(), "{'name': 'Changed'}")));

		assertThat(this.owner.finds("")).containsExactly("Ada Brook");
	}

	@ParameterizedTest
	@ValueSource(strings = { "spring_session", "account", "acl_entry", "contact_card" })
	void aPageWhoseConnectionDiesAnswers503AndKeepsTheSession(String table) throws Exception {
		assertUnavailable(cutOffAt(table, () -> this.browser.get(this.contact.path())));

		this.browser.get(this.contact.path()).expect(200);
	}

	@Test
	void anImportWhoseConnectionDiesLeavesNothing() throws Exception {
		assertUnavailable(cutOffAt("contact_card",
				() -> this.api.send("POST", "/api/v1" + this.book.path() + "/import", Cards.numbered(10))));

		assertThat(this.owner.finds("")).containsExactly("Ada Brook");
		Sql.assertContactsAreWhole(app.jdbc());
	}

	/** Lets the request run until it needs the table, and ends its connection there. */
	private static Answer cutOffAt(String table, Callable<Answer> request) throws Exception {
		JdbcClient outside = JdbcClient.create(postgres.getPostgresDatabase());
		try (Connection blocker = postgres.getPostgresDatabase().getConnection();
				Statement lock = blocker.createStatement()) {
			blocker.setAutoCommit(false);
			lock.execute("LOCK TABLE " + table);
			Future<Answer> answer = THREADS.submit(request);
			// Ends every connection that waits, in case the application tries again.
			Eventually.holds("the request has failed", () -> {
				outside.sql("SELECT pg_terminate_backend(pid) FROM " + WAITING).query(Boolean.class).list();
				return answer.isDone();
			});
			return answer.get();
		}
	}

	private static void assertUnavailable(Answer answer) {
		assertThat(answer.expect(503).body()).as(answer.response().toString())
			.contains(MESSAGE)
			.doesNotContain("Ada Brook", "Exception");
		assertThat(answer.header("Retry-After")).isNotEmpty();
	}

	private static EmbeddedPostgres startPostgres(int port) throws IOException {
		return EmbeddedPostgres.builder()
			.setDataDirectory(DATA)
			.setCleanDataDirectory(false)
			.setPort(port)
			.setPGStartupWait(Duration.ofMinutes(2))
			.start();
	}

}
