package app.contacts.transfer;

import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.audit.Action;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static app.contacts.format.Zips.row;
import static app.contacts.format.Zips.workbook;
import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

/**
 * What the browser adds to an import: several files, sheets, remembered columns and undo.
 */
class ImportChoicesTest extends OnBothDatabases {

	private Desk desk;

	private Client browser;

	@BeforeEach
	void signIn() {
		this.desk = Desk.of(this.app);
		this.browser = this.desk.person().browser();
	}

	@Test
	void severalFilesAreOneImport() {
		String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
		String job = this.browser.with("Content-Type", "multipart/form-data; boundary=cut")
			.send("POST", this.desk.book().path() + "/import",
					part.formatted("_csrf", "", this.browser.csrfToken())
							+ part.formatted("file", "; filename=\"a\"", card("Ada"))
							+ part.formatted("file", "; filename=\"a\"", "Name,Email\nBo,")
							+ part.formatted("file", "; filename=\"b.pdf\"", "%PDF-") + "--cut--\r\n")
			.expect(302)
			.location();
		assertThat(this.browser.get(job).text()).contains("a and 2 more files", "This file is a PDF");
		assertThat(start(this.browser, job)).contains("Created 2", "b.pdf");
	}

	@Test
	void anotherSheetIsPreviewedWithItsOwnColumns() {
		String job = this.browser
			.upload(this.desk.book().path() + "/import", "file", workbook("", "", "", "Now",
					row("Name", "Email") + row("Ada"), "Former", row("Phone", "Name") + row("5550143", "Bo")))
			.expect(302)
			.location();
		assertThat(this.browser.get(job).text()).contains("Which sheet do you want?", "Former");
		assertThat(start(this.browser, job, "sheet", "Former", "column.0", "notes"))
			.contains("You chose another sheet");
		assertThat(start(this.browser, job, "sheet", "Former")).contains("Created 1").doesNotContain("Problems");
		assertThat(this.desk.export("vcf")).contains("FN:Bo", "TEL:5550143");
	}

	@Test
	void aChoiceOfColumnsIsRememberedForItsUserAndHeader() {
		String job = this.desk.upload(this.browser, "Name,Email,Guild,Hat\nAda,,Mills,7");
		assertThat(this.browser.get(job).text()).contains("Guild", "were not recognised");
		assertThat(start(this.browser, job, "column.2", "organization")).contains("Hat", "was not recognised")
			.doesNotContain("Guild");
		String next = "Name,Email,Guild,Hat\nBo,,Forge,8";
		String chosen = "<option value=\"organization\" selected";
		assertThat(this.browser.get(this.desk.upload(this.browser, next)).body()).contains(chosen, "As you chose");
		assertThat(this.browser.get(this.desk.upload(this.browser, next.replace("Hat", "Cap"))).body())
			.doesNotContain(chosen);
		Client other = this.desk.guest(Grant.EDITOR).person().browser();
		assertThat(other.get(this.desk.upload(other, next)).body()).doesNotContain(chosen);
		assertThat(this.desk.report(next, "?remember=true").get("unrecognisedColumns")).hasToString("[\"Hat\"]");
		assertThat(this.desk.report(next.replace("Bo", "Cy")).get("unrecognisedColumns"))
			.hasToString("[\"Guild\",\"Hat\"]");
		assertThat(this.desk.exported()).map((it) -> it.fields().organization()).containsExactly("Mills", "Forge", "");
	}

	@Test
	void undoTakesBackWhatWasCreatedAndUpdated() {
		this.desk.counts(card("Ada", "UID:a", "TITLE:Miller") + card("Bo"));
		String before = this.desk.export("vcf");
		String job = this.desk.upload(this.browser,
				card("Ada", "UID:a", "TITLE:Baker") + card("Bo") + Desk.cards(Importer.BATCH_CARDS + 1));
		assertThat(start(this.browser, job, "tag", "Fair")).contains("Created 501 Updated 2", "Undo this import");
		assertThat(this.browser.submit(job + "/undo").text()).contains("Import undone")
			.doesNotContain("Undo this import");
		assertThat(this.desk.export("vcf")).isEqualTo(before);
		assertThat(this.desk.audited(Action.IMPORT_UNDONE)).containsExactly("501 created, 2 updated");
		assertThat(this.browser.submit(job + "/undo").text()).contains("undone already");
	}

	@Test
	void undoDoesNothingOnceAContactHasChanged() {
		String job = this.desk.upload(this.browser, card("Ada") + card("Bo"));
		start(this.browser, job);
		this.desk.edit(this.desk.find("bo"), "FN:Bo", "FN:Bo Dahl");
		assertThat(this.browser.submit(job + "/undo").text()).contains("Bo Dahl has been changed", "Undo this import");
		assertThat(this.desk.names()).containsExactly("Ada", "Bo Dahl");
	}

	@Test
	void undoNeedsTheRightToDeleteAndNamesNoHiddenContact() {
		Person guest = this.desk.guest(Grant.of(Set.of(Right.CREATE))).person();
		Client adder = guest.browser();
		String job = this.desk.upload(adder, card("Ada"));
		start(adder, job);
		this.desk.person().revoke(this.desk.find("ada"), guest.recipient());
		assertThat(adder.submit(job + "/undo").text()).contains("you may not delete");
		Person second = this.desk.guest(Grant.EDITOR).person();
		Client editor = second.browser();
		job = this.desk.upload(editor, card("Bo"));
		start(editor, job);
		this.desk.person().share(this.desk.find("bo"), second, Grant.BLOCK);
		this.desk.edit(this.desk.find("bo"), "FN:Bo", "FN:Secret");
		assertThat(editor.submit(job + "/undo").text()).contains("you may not delete").doesNotContain("Secret");
		assertThat(this.desk.names()).containsExactly("Ada", "Secret");
	}

	private static String start(Client browser, String job, Object... answers) {
		String page = browser.submit(job + "/start", answers).text();
		return page.contains("Importing…") ? Desk.outcome(browser, job) : page;
	}

}
