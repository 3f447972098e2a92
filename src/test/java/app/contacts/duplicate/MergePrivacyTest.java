package app.contacts.duplicate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.history.TrashPurge;
import app.contacts.support.Timestamps;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A merge tells nothing of a contact, or of its sharing, to those who may not know it.
 */
class MergePrivacyTest extends WithABook {

	private ContactId secret;

	private Client browser;

	@BeforeEach
	void addTheOther() {
		this.secret = this.owner.add(this.book, "Ada Brook", "NOTE:confidential");
		this.browser = this.owner.browser();
	}

	@Test
	void anUndoneMergeLeavesTheHistoryOnlyForReadersOfTheOtherContact() {
		merge();
		this.browser.submit(this.ada.path() + "/history/1/undo-merge");
		assertOnlyItsReadersSee(2);
		assertThat(this.colleague.browser().get(this.ada.path() + "/history").text()).doesNotContain("merged", "notes");
	}

	@Test
	void soDoesOneThatWasTakenBackByRestoringAnEarlierVersion() {
		merge();
		edit("{'title': 'Chair'}");
		this.browser.submit(this.ada.path() + "/history/1/restore");
		edit("{'title': 'Later'}");
		assertOnlyItsReadersSee(2, 3);
		this.colleague.browser().get(this.ada.path() + "/history/4").expect(200);
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void soDoesOneThatWasTakenBackByHand(boolean restoreFirst) {
		merge();
		List<Runnable> steps = List.of(() -> this.browser.submit("/trash/restore", "id", this.secret),
				() -> edit("{'notes': ''}"));
		steps.get(restoreFirst ? 0 : 1).run();
		steps.get(restoreFirst ? 1 : 0).run();
		assertOnlyItsReadersSee(2);
	}

	@ParameterizedTest
	@ValueSource(strings = { "undone", "undone, then edited", "taken back by hand" })
	void theUpgradeFindsMergesThatWereTakenBackBeforeIt(String how) throws IOException {
		merge();
		if (how.startsWith("undone")) {
			this.browser.submit(this.ada.path() + "/history/1/undo-merge");
		}
		if (!how.equals("undone")) {
			edit("{'notes': '', 'title': 'Chair'}");
			this.browser.submit("/trash/restore", "id", this.secret);
		}
		this.app.jdbc()
			.sql("UPDATE contact_version SET undone_through = NULL WHERE contact_id = ?")
			.param(this.ada.value())
			.update();
		String migration = Files.readString(Path.of("sql", "V8__notices_and_undone_merges.sql"));
		this.app.jdbc().sql(migration.substring(migration.indexOf("UPDATE contact_version"))).update();
		assertOnlyItsReadersSee(2);
	}

	@Test
	void aMergeThatStandsKeepsItsHistoryForAllEditors() {
		merge();
		edit("{'title': 'Chair'}");
		this.owner.share(this.ada, this.colleague, Grant.EDITOR);
		assertThat(this.colleague.browser().get(this.ada.path() + "/history/2").text()).contains("confidential");
	}

	@Test
	void onceTheOtherContactIsGoneForGoodOnlyWhoUndidTheMergeSeesIt() {
		merge();
		this.browser.submit(this.ada.path() + "/history/1/restore");
		this.app.jdbc()
			.sql("UPDATE contact SET deleted_at = ? WHERE id = ?")
			.params(Timestamps.now().minusDays(31), this.secret.value())
			.update();
		this.app.bean(TrashPurge.class).tidyUp();
		assertOnlyItsReadersSee(2);
	}

	@Test
	void thePreviewIsTheSameWhoeverIsBlockedOnAContactThatTheCallerDoesNotManage() {
		Person third = this.app.user("third");
		this.owner.share(this.book, this.app.group(this.colleague, third), Grant.EDITOR);
		ContactId own = this.colleague.add(this.colleague.newBook("Own"), "Probe");
		this.colleague.share(own, third, Grant.VIEWER);
		Client editor = this.colleague.browser();
		Supplier<List<String>> previews = () -> Stream
			.of("keep=" + own + "&merge=" + this.ada, "keep=" + this.ada + "&merge=" + own)
			.map((pair) -> editor.get("/duplicates/merge?" + pair)
				.expect(200)
				.body()
				.replaceAll("name=\"_csrf\" value=\"[^\"]*", ""))
			.toList();
		List<String> before = previews.get();
		this.owner.share(this.ada, third, Grant.BLOCK);
		assertThat(previews.get()).isEqualTo(before);
	}

	private void merge() {
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		this.owner
			.call(() -> duplicates.merge(this.ada, this.secret, duplicates.preview(this.ada, this.secret).token()));
	}

	private void edit(String json) {
		this.owner.api().json("PUT", "/api/v1" + this.ada.path(), json).expect(200);
	}

	private void assertOnlyItsReadersSee(int... versions) {
		this.owner.share(this.ada, this.colleague, Grant.MANAGER);
		Client editor = this.colleague.browser();
		String history = this.ada.path() + "/history/";
		editor.get(history + 1).expect(200);
		for (int version : versions) {
			assertThat(this.browser.get(history + version).text()).contains("confidential");
			editor.get(history + version).expect(404);
			editor.post(history + version + "/restore").expect(404);
			assertThat(editor.get(this.ada.path() + "/history").body()).doesNotContain(history + version);
		}
	}

}
