package app.contacts.transfer;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.setup.Housekeeping;
import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;

import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

class ImportPagesTest extends OnBothDatabases {

	private Desk desk;

	private Client browser;

	@BeforeEach
	void signIn() {
		this.desk = Desk.of(this.app);
		this.browser = this.desk.person().browser();
	}

	@Test
	void aCleanFileTakesAnUploadAndOneClick() {
		String page = this.desk.book().path() + "/import";
		assertThat(this.browser.get("/contacts").body()).contains("href=\"/imports\"");
		assertThat(this.browser.get("/imports").body()).contains("href=\"" + page + "\"");
		String job = this.desk.upload(this.browser, card("<b>Ada</b>", "EMAIL:ada@example.com"));
		Answer preview = this.browser.get(job).expect(200);
		assertThat(preview.body()).contains("&lt;b&gt;Ada", "ada@example.com").doesNotContain("type=\"radio\"");
		assertThat(this.desk.names()).isEmpty();
		assertThat(start(job)).contains("Created 1 Updated 0 Skipped 0");
		assertThat(this.desk.names()).containsExactly("<b>Ada</b>");
		assertThat(this.browser.get(page).body()).contains("href=\"" + job + "\"");
	}

	@Test
	void theColumnsOfAFileWithoutAHeaderCanBeCorrected() {
		String job = this.desk.upload(this.browser,
				"Brook,Ada,ada@example.com,03/04/1990\nMoss,Bo,bo@example.com,05/06/1991\n");
		Answer guessed = this.browser.get(job);
		assertThat(guessed.text()).contains("What is in the first row?", "Brook Ada");
		assertThat(guessed.body()).contains("<option value=\"\" selected=\"selected\">Email</option>");
		Answer corrected = this.browser.submit(job + "/preview", "header", "false", "column.0", "family", "column.1",
				"given", "column.2", "", "column.3", "birthday");
		assertThat(corrected.text()).contains("Ada Brook", "Does the day or the month come first?");
		assertThat(corrected.body()).contains("<option value=\"family\" selected=\"selected\">");
		assertThat(start(job, "header", "false", "column.0", "family", "column.1", "given", "column.3", "birthday",
				"dateOrder", "DAY_FIRST"))
			.contains("Created 2")
			.doesNotContain("Problems");
		assertThat(this.desk.export("vcf")).contains("N:Brook;Ada", "BDAY:1990-04-03", "ada@example.com");
	}

	@Test
	void choicesThatLeaveNoContactsCanBeTakenBack() {
		String job = this.desk.upload(this.browser, "Name,Notes\nAda,Hello\n");
		assertThat(start(job, "column.0", "ignore")).contains("Nothing was imported.", "What each column holds");
		assertThat(start(job)).contains("Created 1");
	}

	@Test
	void theReportGivesEachProblemWithItsLine() {
		assertThat(start(this.desk.upload(this.browser, "Name,Birthday\nAda,1990-04-23\nBo,some day\n")))
			.contains("Created 2", "Line 3", "some day");
	}

	@Test
	void anotherKindOfFileIsRefusedBesideItsField() {
		assertThat(this.browser.get(this.desk.upload(this.browser, "%PDF-1.7")).body())
			.containsPattern("class=\"error\">[^<]*PDF");
		assertThat(this.browser.get("/imports").text()).doesNotContain("recent imports");
	}

	@Test
	void aFileOfSeveralChunksArrivesWhole() {
		String note = "0123456789".repeat(StagedFiles.CHUNK / 4);
		start(this.desk.upload(this.browser, card("Ada", "NOTE:" + note)));
		assertThat(this.desk.exported().get(0).fields().notes()).isEqualTo(note);
	}

	@Test
	void onlyTheNewestUploadsAreKept() {
		List<String> jobs = Stream.generate(() -> this.desk.upload(this.browser, card("Ada")))
			.limit(ImportPurge.MAX_WAITING + 1)
			.toList();
		assertThat(jobs).map((job) -> this.browser.get(job).status()).containsExactly(404, 200, 200, 200);
	}

	@Test
	void anUploadIsClearedAfterADay() {
		String old = this.desk.upload(this.browser, card("Ada"));
		String recent = this.desk.upload(this.browser, card("Bo"));
		this.app.jdbc()
			.sql("UPDATE import_job SET touched_at = ? WHERE id = ?")
			.params(Timestamps.now().minusHours(25), Desk.number(old))
			.update();
		this.app.bean(Housekeeping.class).run();
		this.browser.get(old).expect(404);
		this.browser.get(recent).expect(200);
	}

	private String start(String job, Object... fields) {
		this.browser.post(job + "/start", fields).expect(302);
		return Desk.outcome(this.browser, job);
	}

}
