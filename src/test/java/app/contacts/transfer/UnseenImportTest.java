package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Hidden;
import app.contacts.history.TrashService;
import app.contacts.support.Problem;
import app.contacts.testing.OnBothDatabases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** What others can do to a book between two batches of an import into it. */
class UnseenImportTest extends OnBothDatabases {

	private static final int CARDS = Importer.BATCH_CARDS + 1;

	@TempDir
	private Path folder;

	private Desk owner;

	private Desk editor;

	@BeforeEach
	void share() {
		this.owner = Desk.of(this.app);
		this.editor = this.owner.guest(Grant.EDITOR);
	}

	@Test
	void othersGoOnWritingAndSeeNothingUntilItEnds() throws IOException {
		ContactId edited = this.owner.person().add(this.owner.book(), "Before", "UID:a");
		ImportReport report = importWhile(
				Desk.card("Imported", "UID:a") + Desk.cards(CARDS) + Desk.card("Imported", "UID:a"), () -> {
					this.owner.person()
						.api()
						.json("PUT", "/api/v1" + edited.path(), "{'name': 'Meanwhile'}")
						.expect(200);
					this.owner.person().add(this.owner.book(), "Added");
					assertThat(this.owner.names()).containsExactly("Added", "Meanwhile");
				});
		assertThat(List.of(report.created(), report.updated(), report.skipped())).containsExactly(CARDS, 1, 1);
		assertThat(this.owner.names()).hasSize(CARDS + 2).contains("Added", "Imported");
		assertThat(this.owner.person().browser().get(edited.path() + "/history/2").text()).contains("Meanwhile");
	}

	@Test
	void aRevokeMeanwhileLeavesNothing() {
		assertThatThrownBy(() -> importWhile(Desk.cards(CARDS),
				() -> this.owner.person().revoke(this.owner.book(), this.editor.person().recipient())))
			.isInstanceOf(Hidden.class);
		assertThat(this.owner.names()).isEmpty();
	}

	@Test
	void aBookThatWentToTheTrashMeanwhileGetsNothing() {
		TrashService trash = this.app.bean(TrashService.class);
		assertThatThrownBy(() -> importWhile(Desk.cards(CARDS),
				() -> this.owner.person().run(() -> trash.deleteBook(this.owner.book()))))
			.isInstanceOf(Problem.class);
		this.owner.person().run(() -> trash.restoreBook(this.owner.book()));
		assertThat(this.owner.names()).isEmpty();
	}

	/** The entries that a creator gets depend on it, and are written by then. */
	@Test
	void anImporterWhoseRoleChangedMeanwhileMustStartAgain() {
		assertThatThrownBy(() -> importWhile(Desk.cards(CARDS),
				() -> this.owner.person().share(this.owner.book(), this.editor.person(), Grant.MANAGER)))
			.hasMessageContaining("Start it again");
		assertThat(this.owner.names()).isEmpty();
	}

	private ImportReport importWhile(String cards, Runnable event) throws IOException {
		Path file = Files.writeString(this.folder.resolve("cards"), cards);
		AtomicBoolean first = new AtomicBoolean(true);
		ImportWatcher watcher = new ImportWatcher() {
			@Override
			public void advanced(long bytesRead) {
				if (first.getAndSet(false)) {
					CompletableFuture.runAsync(event).join();
				}
			}
		};
		return this.editor.person().call(() -> {
			try {
				return this.app.bean(Importer.class).run(this.owner.book(), file, Answers.of(Map.of()), watcher);
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
		});
	}

}
