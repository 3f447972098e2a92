package app.contacts.operation;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Sql;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;
import app.contacts.testing.WarProcess.Container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Kills the server while it writes and imports, again and again. */
class CrashIT {

	private static final int KILLS = 3;

	private static final int LARGE_IMPORT = 50_000;

	private static final int SMALL_IMPORT = 20;

	/**
	 * What the server has confirmed: a path, and what a GET of it must hold ever after.
	 */
	private final Map<String, Consumer<Answer>> promises = new ConcurrentHashMap<>();

	private final ExecutorService threads = Executors.newCachedThreadPool();

	@AfterEach
	void stopThreads() {
		this.threads.shutdownNow();
	}

	@ParameterizedTest
	@EnumSource(Database.class)
	void keepsEveryAcknowledgedChangeAndNoPartOfAnImport(Database database) throws Exception {
		Map<String, String> settings = new HashMap<>(database.create());
		settings.put("contacts.admin.password", TestApp.PASSWORD);
		for (int round = 0; round <= KILLS; round++) {
			try (WarProcess server = WarProcess.quick(Container.JETTY, "", settings)) {
				Client api = Client.of(server.address() + "/api/v1").basic("admin", TestApp.PASSWORD);
				this.promises.forEach((path, promise) -> promise.accept(api.get(path)));
				if (round < KILLS) {
					killInTheMiddle(server, api, round);
				}
			}
		}
		try (HikariDataSource stopped = Sql.connect(settings)) {
			Sql.assertContactsAreWhole(JdbcClient.create(stopped));
		}
	}

	private void killInTheMiddle(WarProcess server, Client api, int round) throws Exception {
		long imported = newBook(api);
		api.send("POST", "/books/" + imported + "/import", Cards.numbered(SMALL_IMPORT)).expect(200);
		promiseSize(imported, SMALL_IMPORT);

		Writer first = new Writer(api, newBook(api));
		Writer second = new Writer(api, newBook(api));
		long interrupted = newBook(api);
		promiseSize(interrupted, 0);
		List<Future<?>> work = List.of(this.threads.submit(first), this.threads.submit(second), this.threads
			.submit(() -> api.send("POST", "/books/" + interrupted + "/import", Cards.numbered(LARGE_IMPORT))));

		// All contacts draw on one sequence, so the ids that the writers miss went to the
		// import.
		Eventually.holds("the import is under way",
				() -> work.stream().anyMatch(Future::isDone) || (first.rounds.get() > 3 && first.lastId.get()
						- interrupted - first.rounds.get() - second.rounds.get() > 1_100 + round * 500));
		assertThat(work).as(server.log()).noneMatch(Future::isDone);
		server.kill();

		assertThat(work)
			.allSatisfy((task) -> assertThatThrownBy(task::get).hasCauseInstanceOf(UncheckedIOException.class));
	}

	private void promiseSize(long book, int size) {
		this.promises.put("/contacts?book=" + book,
				(now) -> assertThat(now.expect(200).json().get("items")).hasSize(size));
	}

	private static long newBook(Client api) {
		return api.json("POST", "/books", "{'name': '" + TestApp.unique("Book") + "'}")
			.expect(201)
			.json()
			.get("id")
			.asLong();
	}

	/** Creates, edits, shares and revokes until the server is gone. */
	private final class Writer implements Runnable {

		final AtomicLong rounds = new AtomicLong();

		final AtomicLong lastId = new AtomicLong();

		private final Client api;

		private final long book;

		Writer(Client api, long book) {
			this.api = api;
			this.book = book;
		}

		@Override
		public void run() {
			while (!Thread.currentThread().isInterrupted()) {
				long id = this.api.json("POST", "/books/" + this.book + "/contacts", "{'name': 'Created'}")
					.expect(201)
					.json()
					.get("id")
					.asLong();
				String contact = "/contacts/" + id;
				CrashIT.this.promises.put(contact, (now) -> now.expect(200));
				change("PUT", contact, "{'name': 'Edited'}");
				CrashIT.this.promises.put(contact, (now) -> assertThat(now.expect(200).body()).contains("Edited"));
				change("PUT", contact + "/access/everyone", "{'permissions': ['read']}");
				boolean revoke = this.rounds.incrementAndGet() % 2 == 0;
				if (revoke) {
					change("DELETE", contact + "/access/everyone", "");
				}
				CrashIT.this.promises.put(contact + "/access",
						(now) -> assertThat(now.expect(200).body().contains("everyone")).as(contact + " is shared")
							.isEqualTo(!revoke));
				this.lastId.set(id);
			}
		}

		private void change(String method, String path, String body) {
			Answer answer = this.api.json(method, path, body);
			assertThat(answer.status()).as(answer.body()).isBetween(200, 204);
		}

	}

}
