package app.contacts.monitoring;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.maintenance.BackupSchedule;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Scratch;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class MetricsTest {

	private static final String TOKEN = "a-token-of-some-length";

	private static TestApp app;

	private final Person owner = app.user("owner");

	private final BookId book = this.owner.newBook("Customers");

	@BeforeAll
	static void start() {
		app = TestApp.start(Database.H2.create(), "contacts.metrics.token", TOKEN, "contacts.backup.dir",
				Scratch.directory("backups").toString());
	}

	@AfterAll
	static void stop() {
		app.close();
	}

	@Test
	void theTokenOpensThemAndNothingElseDoes() {
		Client stranger = app.stranger();
		for (Client refused : List.of(stranger, app.admin().api(), app.admin().browser(),
				stranger.with("Authorization", "Bearer " + TOKEN + "x"), stranger.with("Authorization", "Bearer"),
				stranger.with("Authorization", TOKEN))) {
			assertThat(refused.get("/metrics").expect(401).header("WWW-Authenticate")).startsWith("Bearer");
		}
		assertThatThrownBy(
				() -> app.admin().call(() -> app.bean(MetricsService.class).scrape(new MockHttpServletRequest())))
			.isInstanceOf(AccessDeniedException.class);

		Client prometheus = stranger.with("Authorization", "Bearer " + TOKEN);
		assertThat(prometheus.get("/metrics").expect(200).header("Content-Type")).startsWith("text/plain");
		prometheus.get("/api/v1/me").expect(401);
		prometheus.at(TestApp.shared(Database.H2).address()).get("/metrics").expect(404);
	}

	@Test
	void theyCoverThePoolTheJvmTheDiskAndBackUps() throws Exception {
		app.bean(BackupSchedule.class).runIfDue();
		assertThat(value("hikaricp_connections_max{pool=\"contacts\"}")).isPositive();
		assertThat(value("jvm_threads_live_threads")).isPositive();
		assertThat(value("contacts_database_bytes")).isPositive();
		assertThat(value("contacts_database_free_bytes")).isPositive();
		assertThat(value("contacts_backups_seconds_count{outcome=\"written\"}")).isOne();
		assertThat(value("contacts_backup_newest_timestamp_seconds")).isGreaterThan(1.7e9);
		assertThat(scrape()).contains("jvm_memory_used_bytes{area=\"heap\"", "contacts_backup_overdue 0",
				"contacts_build_info{commit=");
	}

	@Test
	void requestsAndRefusalsAreCountedWithoutNamesOrIds() throws Exception {
		String notFound = "contacts_requests_seconds_count{area=\"api\",method=\"GET\",status=\"404\"}";
		double[] before = { value(notFound), value("contacts_refusals_total{of=\"access\"}") };
		app.user("stranger").api().get("/api/v1" + this.book.path()).expect(404);
		app.stranger()
			.basic(this.owner.name(), "wrong")
			.get("/dav/addressbooks/" + this.owner.name() + "/")
			.expect(401);
		app.stranger().send("CUSTOMERS", "/" + this.owner.name(), "");

		// A request is counted just after its answer has left.
		Eventually.holds("the last is counted", () -> scrape().contains("method=\"other\""));
		assertThat(value(notFound)).isEqualTo(before[0] + 1);
		assertThat(value("contacts_refusals_total{of=\"access\"}")).isEqualTo(before[1] + 1);
		assertThat(value("contacts_refusals_total{of=\"sign_in\"}")).isOne();
		assertThat(scrape()).contains("area=\"carddav\"").doesNotContainIgnoringCase(this.owner.name(), "Customers");
		assertThat(scrape().lines().filter((line) -> line.startsWith("contacts_requests_seconds_count")))
			.allMatch((line) -> line.matches(".*\\{area=\"[a-z]+\",method=\"[A-Za-z]+\",status=\"\\d{3}\"} \\d+"));
	}

	@Test
	void importsAreCounted() {
		Client api = this.owner.api().with("Content-Type", "text/csv");
		String path = "/api/v1" + this.book.path() + "/import";
		api.send("POST", path, "Name,Email\nAda,ada@example.com\nBo,bo@example.com\n").expect(200);
		api.send("POST", path, "%PDF-1.7\n\0\0\0").expect(422);
		assertThat(value("contacts_import_cards_total{outcome=\"created\"}")).isEqualTo(2);
		assertThat(value("contacts_imports_seconds_count{outcome=\"done\"}")).isOne();
		assertThat(value("contacts_imports_seconds_count{outcome=\"failed\"}")).isOne();
	}

	@Test
	void aWaitForABookShowsWhileItLastsAndAfterwards() {
		CompletableFuture<ContactId> write = app.bean(TransactionTemplate.class).execute((transaction) -> {
			app.bean(BookLock.class).acquireAll(List.of(this.book));
			CompletableFuture<ContactId> waiting = CompletableFuture
				.supplyAsync(() -> this.owner.add(this.book, "Late"));
			while (!waiting.isDone() && value("contacts_book_waiting") == 0) {
				Thread.yield();
			}
			assertThat(waiting).isNotDone();
			return waiting;
		});
		write.join();
		assertThat(value("contacts_book_waiting")).isZero();
		assertThat(value("contacts_book_waits_seconds_count{outcome=\"served\"}")).isOne();
	}

	private static String scrape() {
		return app.stranger().with("Authorization", "Bearer " + TOKEN).get("/metrics").expect(200).body();
	}

	/** A series that has not begun counts as zero. */
	private static double value(String series) {
		return scrape().lines()
			.filter((line) -> line.startsWith(series + " "))
			.mapToDouble((line) -> Double.parseDouble(line.substring(series.length())))
			.sum();
	}

}
