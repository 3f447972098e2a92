package app.contacts.transfer;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.card.Card;
import app.contacts.testing.OnBothDatabases;

import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

/** The counts are created, updated, skipped and problems. */
class ReimportTest extends OnBothDatabases {

	private Desk desk;

	@BeforeEach
	void makeBook() {
		this.desk = Desk.of(this.app);
	}

	@Test
	void aChangedCardUpdatesItsContactAndKeepsTheEarlierVersion() {
		this.desk.counts(card("Ada", "UID:a", "TITLE:Miller") + card("Bo", "UID:b"));
		assertThat(this.desk.counts(card("Ada", "UID:a", "TITLE:Baker") + card("Bo", "UID:b", "REV:20260101T000000Z")))
			.containsExactly(0, 1, 1, 0);
		assertThat(this.desk.export("vcf")).contains("Baker").doesNotContain("Miller");
		assertThat(this.desk.person().browser().get(this.desk.find("ada").path() + "/history/1").expect(200).text())
			.contains("Miller");
	}

	@Test
	void aCardWithoutUidIsRecognisedAfterItsContactWasEdited() {
		assertThat(this.desk.counts(card("Ada") + card("Ada"))).containsExactly(1, 0, 1, 0);
		this.desk.edit(this.desk.find("ada"), "FN:Ada", "FN:Ada Brook");
		assertThat(this.desk.counts(card("Ada"))).containsExactly(0, 0, 1, 0);
		assertThat(this.desk.names()).containsExactly("Ada Brook");
	}

	@ParameterizedTest(name = "{0} cards apart")
	@ValueSource(ints = { 0, Importer.BATCH_CARDS })
	void cardsThatShareAUidStayApartInAnyOrder(int gap) {
		String ada = card("Ada", "UID:same");
		String bo = card("Bo", "UID:same");
		String between = Desk.cards(gap);
		assertThat(this.desk.counts(ada + between + bo + ada + bo)).containsExactly(gap + 2, 0, 2, 1);
		assertThat(this.desk.counts(ada + between + bo)).containsExactly(0, 0, gap + 2, 0);
		assertThat(this.desk.counts(bo + between + ada)).containsExactly(0, 0, gap + 2, 0);
		assertThat(this.desk.counts(ada + between + card("Cy", "UID:same"))).containsExactly(1, 0, gap + 1, 1);
		assertThat(this.desk.names()).hasSize(gap + 3).startsWith("Ada", "Bo", "Cy");
	}

	@Test
	void aVeryLongUidIsRecognised() {
		String uid = "UID:" + "u".repeat(400);
		this.desk.counts(card("Ada", uid));
		assertThat(this.desk.counts(card("Ada Brook", uid))).containsExactly(0, 1, 0, 0);
	}

	@Test
	void aHiddenContactWithTheSameUidIsNeitherTouchedNorRevealed() {
		this.desk.counts(card("Secret", "UID:x"));
		this.desk.person().makePrivate(this.desk.find("secret"));
		Desk editor = this.desk.guest(Grant.EDITOR);
		assertThat(editor.counts(card("Mine", "UID:x"))).containsExactly(1, 0, 0, 0);
		assertThat(editor.counts(card("Mine", "UID:x"))).containsExactly(0, 0, 1, 0);
		assertThat(editor.names()).containsExactly("Mine");
		assertThat(this.desk.names()).containsExactly("Mine", "Secret");
		assertThat(this.desk.counts(this.desk.export("vcf").replace("FN:Mine", "FN:Mine\r\nTITLE:Baker")))
			.containsExactly(0, 1, 1, 0);
		assertThat(editor.export("vcf")).contains("Baker");
	}

	@Test
	void aContactThatTheImporterMayNotWriteIsLeftAndReported() {
		this.desk.counts(card("Ada", "UID:a"));
		Desk adder = this.desk.guest(new Grant(EnumSet.of(Right.READ, Right.CREATE), false));
		JsonNode report = adder.report(card("New") + card("Changed", "UID:a") + card("Changed", "UID:a"));
		assertThat(report.get("problems").findValuesAsString("line")).containsExactly("5", "10");
		assertThat(report.at("/problems/0/message").asString()).contains("may not edit");
		assertThat(this.desk.names()).containsExactly("Ada", "New");
		assertThat(adder.person().may(Right.ADMIN, adder.find("new"))).isTrue();
	}

	@Test
	void aCsvRowWithoutAPhotoKeepsTheContactsPhoto() {
		this.desk
			.counts(card("Ada", "UID:a", "TITLE:Miller", "PHOTO;ENCODING=b;TYPE=GIF:R0lGODlh" + "A".repeat(40_000)));
		Card before = this.desk.exported().get(0);
		String csv = this.desk.export("csv");
		assertThat(csv).doesNotContain("R0lGODlh");
		assertThat(this.desk.counts(csv)).containsExactly(0, 0, 1, 0);
		assertThat(this.desk.counts(csv.replace("Miller", "Baker"))).containsExactly(0, 1, 0, 0);
		Card after = this.desk.exported().get(0);
		assertThat(after.fields().title()).isEqualTo("Baker");
		assertThat(after.photo()).isPresent().isEqualTo(before.photo());
	}

	@Test
	void importsAtTheSameTimeMakeNoDuplicates() {
		List<CompletableFuture<List<Integer>>> imports = Stream
			.generate(() -> CompletableFuture.supplyAsync(() -> this.desk.counts(Desk.cards(50)),
					(task) -> new Thread(task).start()))
			.limit(3)
			.toList();
		assertThat(imports).map((counts) -> counts.join().get(0)).containsExactlyInAnyOrder(50, 0, 0);
		assertThat(this.desk.names()).hasSize(50);
	}

}
