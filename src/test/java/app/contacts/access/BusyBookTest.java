package app.contacts.access;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Waiters;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/** A book whose lock is held for long, and more writers than there are connections. */
class BusyBookTest extends WithABook {

	private static final int WRITERS = 24;

	private final ExecutorService threads = Executors.newCachedThreadPool();

	@AfterEach
	void stopThreads() {
		this.threads.shutdown();
	}

	@Test
	void writersWhoWaitHoldNoConnectionAndAllGetTheirTurn() throws Exception {
		Client api = this.owner.api();
		Client device = this.owner.withAppPassword(false);
		String collection = "/dav/addressbooks/" + this.owner.name() + "/" + this.book.value() + "/";
		device.with("Depth", "1").send("PROPFIND", collection, "").expect(207);
		BookId other = this.colleague.newBook("Other");
		List<Future<Answer>> writes = new ArrayList<>();

		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			this.app.bean(BookLock.class).acquireAll(List.of(this.book));
			for (int i = 0; i < WRITERS; i++) {
				String card = "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:u" + i + "\r\nFN:Late\r\nEND:VCARD\r\n";
				String path = collection + "u" + i + ".vcf";
				writes.add(this.threads
					.submit((i % 2 == 0) ? () -> device.with("Content-Type", "text/vcard").send("PUT", path, card)
							: () -> api.json("POST", "/api/v1" + this.book.path() + "/contacts", "{'name': 'Late'}")));
			}
			CompletableFuture.runAsync(() -> {
				Waiters.await(WRITERS, () -> writes.stream().anyMatch(Future::isDone));
				this.app.stranger().get("/health").expect(200);
				api.get("/api/v1" + this.ada.path()).expect(200);
				this.colleague.add(other, "Meanwhile");
			}, this.threads).join();
			assertThat(writes).noneMatch(Future::isDone);
		});

		for (Future<Answer> write : writes) {
			write.get().expect(201);
		}
		assertThat(this.owner.finds("Late")).hasSize(WRITERS);
	}

}
