package app.contacts.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.BookLock;
import app.contacts.access.Grant;
import app.contacts.audit.Action;
import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

/** What can happen while an import runs. Holding the book's lock keeps it running. */
class BackgroundImportTest extends OnBothDatabases {

	private static final int CARDS = Importer.BATCH_CARDS + 1;

	private Desk owner;

	private Desk editor;

	private Client browser;

	private String job;

	@BeforeEach
	void upload() {
		this.owner = Desk.of(this.app);
		this.editor = this.owner.guest(Grant.EDITOR);
		this.browser = this.editor.person().browser();
		this.job = this.editor.upload(this.browser, Desk.cards(CARDS));
	}

	@Test
	void showsProgressAndRunsOnceAfterADoubleClick() {
		whileItRuns(() -> {
			Answer progress = this.browser.submit(this.job + "/start");
			assertThat(progress.body()).contains("<progress");
			assertThat(progress.header("Refresh")).isEqualTo("2");
		});
		assertThat(Desk.outcome(this.browser, this.job)).contains("Created " + CARDS);
		assertThat(this.browser.submit(this.job + "/start").text()).contains("Created " + CARDS);
		assertThat(this.browser.submit(this.job + "/cancel").text()).contains("was not cancelled");
		assertThat(this.owner.audited(Action.IMPORTED)).containsExactly(CARDS + " created, 0 updated, 0 skipped");
	}

	@Test
	void aCancelledImportLeavesNothing() {
		whileItRuns(() -> assertThat(this.browser.submit(this.job + "/cancel").text()).contains("was cancelled"));
		this.browser.get(this.job).expect(404);
		assertNothingWasImported();
	}

	@Test
	void aRunThatFellSilentShowsAsInterruptedCannotFinishAndCanBeRepeated() {
		whileItRuns(() -> {
			this.app.jdbc()
				.sql("UPDATE import_job SET touched_at = ? WHERE id = ?")
				.params(Timestamps.now().minus(ImportJobs.SILENCE), Desk.number(this.job))
				.update();
			assertThat(this.browser.get(this.job).text()).contains("Nothing was imported. The import was interrupted");
		});
		assertNothingWasImported();
		this.browser.post(this.job + "/start").expect(302);
		assertThat(Desk.outcome(this.browser, this.job)).contains("Created " + CARDS);
	}

	@Test
	void anAccountThatIsDisabledMeanwhileImportsNothing() {
		whileItRuns(() -> this.app.admin()
			.api()
			.json("PATCH", "/api/v1/users/" + this.editor.person().name(), "{'enabled': false}")
			.expect(200));
		assertNothingWasImported();
	}

	@Test
	void aPermissionThatEndedAfterTheUploadHolds() {
		this.owner.person().share(this.owner.book(), this.editor.person(), Grant.VIEWER);
		this.browser.post(this.job + "/start").expect(403);
		this.owner.person().revoke(this.owner.book(), this.editor.person().recipient());
		this.browser.get(this.job).expect(404);
		assertThat(this.browser.get("/imports").body()).doesNotContain(this.job + "\"");
	}

	@Test
	void aFailureAfterTheFirstBatchTakesBackCreationsAndUpdates(@TempDir Path folder) throws IOException {
		this.owner.counts(Desk.card("Before", "UID:a"));
		Path file = Files.writeString(folder.resolve("cards"), Desk.card("After", "UID:a") + Desk.cards(CARDS));
		ImportWatcher failing = new ImportWatcher() {
			@Override
			public void advanced(long bytesRead) {
				throw new IllegalStateException("The disk is full");
			}
		};
		this.owner.person()
			.run(() -> assertThatIllegalStateException().isThrownBy(
					() -> this.app.bean(Importer.class).run(this.owner.book(), file, Answers.of(Map.of()), failing)));
		assertThat(this.owner.names()).containsExactly("Before");
		assertThat(this.owner.audited(Action.IMPORTED)).hasSize(1);
	}

	/** Starts the import, and lets it go on only after the event. */
	private void whileItRuns(Runnable event) {
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			this.app.bean(BookLock.class).acquireAll(List.of(this.owner.book()));
			// On another thread, whose statements are outside this transaction.
			CompletableFuture.runAsync(() -> {
				this.browser.post(this.job + "/start").expect(302);
				event.run();
			}).join();
		});
	}

	private void assertNothingWasImported() {
		Desk.await(this.app.bean(ImportRunner.class)::isIdle);
		assertThat(this.owner.names()).isEmpty();
		assertThat(this.owner.audited(Action.IMPORTED)).isEmpty();
	}

}
