package app.contacts.transfer;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.ContentDisposition;
import org.springframework.web.util.HtmlUtils;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.audit.Action;
import app.contacts.card.Card;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

class ExportTest extends OnBothDatabases {

	private Desk desk;

	@BeforeEach
	void makeBook() {
		this.desk = Desk.of(this.app);
	}

	@Test
	void everyScopeHoldsOnlyWhatTheCallerCanRead() {
		this.desk.counts(card("Ada") + card("Bo") + card("Bob Secret"));
		ContactId secret = this.desk.find("secret");
		this.desk.person().makePrivate(secret);
		Person viewer = this.desk.guest(Grant.VIEWER).person();
		ContactId single = this.desk.person().add(this.desk.person().newBook("Other"), "Cy");
		this.desk.person().share(single, viewer, Grant.VIEWER);
		Client browser = viewer.browser();
		assertThat(names(follow(browser, this.desk.book().path()))).containsExactly("Ada", "Bo");
		assertThat(names(follow(browser, this.desk.book().path() + "?q=bo"))).containsExactly("Bo");
		assertThat(names(follow(browser, "/contacts"))).containsExactly("Ada", "Bo", "Cy");
		assertThat(names(follow(browser, "/contacts?q=ada%20%26"))).containsExactly("Ada");
		assertThat(names(follow(browser, "/contacts?shared=true"))).containsExactly("Cy");
		assertThat(names(follow(browser, single.path()))).containsExactly("Cy");
		assertThat(names(browser.post("/contacts/selection/export", "id", secret, "id", single))).containsExactly("Cy");
	}

	@Test
	void noContactIsLostOrRepeatedBetweenPages() {
		int count = ExportService.PAGE + 1;
		this.desk.counts(IntStream.range(0, count)
			.mapToObj((number) -> card("Same Name", "UID:" + number, "NOTE:" + ".".repeat(2_500)))
			.collect(Collectors.joining()));
		assertThat(this.desk.exported()).map(Card::uid).hasSize(count).doesNotHaveDuplicates();
	}

	@Test
	void anEditOfOneFieldLeavesEveryOtherLine() {
		this.desk.counts(card("Ada Brook", "N:Brook;Ada;;;", "UID:a", "item1.TEL;X-KIND=odd:+12025550101",
				"item1.X-ABLabel:Boathouse", "ORG:Mills;Flour", "GEO:1.5;2.5", "X-UNKNOWN;X-P=1:kept\\, too",
				"PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAAAAACw="));
		String before = this.desk.export("vcf");
		String path = "/api/v1" + this.desk.find("ada").path();
		Client api = this.desk.person().api();
		api.json("PUT", path, api.get(path).body().replace("Mills", "Bakery")).expect(200);
		assertThat(this.desk.export("vcf").replaceAll("REV:.*\r\n", "")).contains("X-UNKNOWN;X-P=1:kept\\, too")
			.isEqualTo(before.replace("Mills", "Bakery"));
	}

	@Test
	void csvRunsNoFormulaAndImportsBackUnchanged() {
		this.desk.counts(card("=1+1", "TEL:+12025550101", "NOTE:@SUM(A1)"));
		String csv = this.desk.export("csv");
		assertThat(csv).startsWith("\uFEFFName,").contains("'=1+1", "'+12025550101", "'@SUM");
		Desk other = Desk.of(this.app);
		other.counts(csv);
		assertThat(other.exported()).map(Card::fingerprint).containsExactly(this.desk.exported().get(0).fingerprint());
	}

	@Test
	void theFileIsNamedSafelyAfterItsBook() {
		BookId book = this.desk.person().newBook("../Zoë \"x\"; y.exe");
		Answer answer = this.desk.person().api().get("/api/v1" + book.path() + "/export?format=csv").expect(200);
		ContentDisposition disposition = ContentDisposition.parse(answer.header("Content-Disposition"));
		assertThat(disposition.isAttachment()).isTrue();
		assertThat(disposition.getFilename()).isEqualTo("Zoë x y exe.csv");
		assertThat(answer.header("Content-Type")).isEqualToIgnoringCase("text/csv;charset=UTF-8");
	}

	@Test
	void isAuditedWithoutTheWordsOfASearch() {
		this.desk.export("csv&q=ada");
		assertThat(this.desk.audited(Action.EXPORTED)).containsExactly("as csv: a search");
	}

	/** Downloads what the page offers as vCard. */
	private static Answer follow(Client browser, String page) {
		return browser.get(HtmlUtils.htmlUnescape(Pattern.compile("href=\"([^\"]+)\">vCard<")
			.matcher(browser.get(page).expect(200).body())
			.results()
			.findFirst()
			.orElseThrow()
			.group(1)));
	}

	private static List<String> names(Answer export) {
		return Desk.parse(export.expect(200).body()).stream().map(Card::displayName).toList();
	}

}
