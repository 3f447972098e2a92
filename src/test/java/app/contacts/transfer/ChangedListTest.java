package app.contacts.transfer;

import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.card.Card;
import app.contacts.card.CardFields.Labelled;
import app.contacts.testing.Client;
import app.contacts.testing.OnBothDatabases;

import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

/** Lists without UIDs. The counts are created, updated, skipped and problems. */
class ChangedListTest extends OnBothDatabases {

	private static final String UPDATE = "?existing=update";

	private static final String HEADER = "Name,Email,Phone,Company\n";

	private Desk desk;

	@BeforeEach
	void makeBook() {
		this.desk = Desk.of(this.app);
	}

	@Test
	void theListWinsWhereItSpeaksAndAllElseStays() {
		this.desk.counts("Name,Email,Phone,Shoe,Tags\nAda,ada@example.com,5550101,38,Old\nBo,bo@example.com,,,");
		this.desk.edit(this.desk.find("ada"), "FN:Ada", "FN:Ada\r\nTEL;TYPE=CELL:5550199\r\nNOTE:By hand");
		String uid = this.desk.exported().get(0).uid();
		String changed = "Name,Email,Phone,Shoe,Tags\nAda,ada@example.com,5550102,39,New\nBo,bo@example.com,,,\nCy,,,,\nAda,ada@example.com,5550102,39,New";
		assertThat(this.desk.counts(changed, UPDATE)).startsWith(1, 1, 2);
		assertThat(this.desk.counts(changed, UPDATE)).startsWith(0, 0, 4);
		Card ada = this.desk.exported().get(0);
		assertThat(ada.uid()).isEqualTo(uid);
		assertThat(ada.fields().phones()).map(Labelled::value).containsExactly("5550199", "5550102");
		assertThat(ada.fields().tags()).containsExactly("Old", "New");
		assertThat(ada.fields().notes()).isEqualTo("By hand");
		assertThat(ada.otherDetails()).containsExactly(new Labelled("39", "Shoe"));
	}

	@Test
	void tellsPeopleApart() {
		this.desk.counts(HEADER
				+ "Ann Moss,moss@example.com,,\nDi Eck,di@example.com,,\nJo Li,jo@example.com,5550101,\nEd Fox,ed@example.com,,\nAl Ng,al@example.com,,");
		assertThat(
				this.desk.counts(
						HEADER + "Bob Moss,moss@example.com,,\nDi Ray,di@example.com,,\nJo Li,li@example.org,5550202,\n"
								+ "Ed Fox,other@example.org,,\nEd Fox,ed@example.com,,Mills\nAl Ng,al@example.org,,",
						UPDATE))
			.containsExactly(3, 3, 0, 2);
		assertThat(this.desk.exported()).map((it) -> it.displayName() + " " + it.mainEmail())
			.containsExactly("Al Ng al@example.org", "Ann Moss moss@example.com", "Bob Moss moss@example.com",
					"Di Ray di@example.com", "Ed Fox ed@example.com", "Ed Fox other@example.org",
					"Jo Li jo@example.com", "Jo Li li@example.org");
	}

	@Test
	void aTieUpdatesNobody() {
		this.desk.counts(HEADER + "Jo Li,a@example.com,,\nJo Li,b@example.com,,");
		assertThat(this.desk.counts(HEADER + "Jo Li,,5550101,", UPDATE)).containsExactly(1, 0, 0, 1);
	}

	@Test
	void matchesOnlyInThisBookWhatTheUserMayReadAndEdit() {
		String changed = HEADER + "Ada,ada@example.com,5550102,";
		this.desk.counts(HEADER + "Ada,ada@example.com,5550101,");
		assertThat(new Desk(this.desk.person(), this.desk.person().newBook("Other")).counts(changed, UPDATE))
			.containsExactly(1, 0, 0, 0);
		assertThat(
				this.desk.guest(Grant.of(Set.of(Right.CREATE))).counts(HEADER + "Ada,ada@example.com,5550103,", UPDATE))
			.containsExactly(1, 0, 0, 0);
		this.desk.person().makePrivate(this.desk.find("5550101"));
		this.desk.person().makePrivate(this.desk.find("5550103"));
		Desk editor = this.desk.guest(Grant.EDITOR);
		Client browser = editor.person().browser();
		editor.counts(card("Bo"));
		assertThat(browser.get(editor.upload(browser, changed)).text()).doesNotContain("matches");
		assertThat(editor.counts(changed, UPDATE)).containsExactly(1, 0, 0, 0);
	}

	@Test
	void thePreviewOffersIt() {
		this.desk.counts(HEADER + "Ada,ada@example.com,5550101,\nBo,,,");
		Client browser = this.desk.person().browser();
		String job = this.desk.upload(browser, HEADER + "Ada,ada@example.com,5550102,\nBo,,,");
		assertThat(browser.get(job).body()).contains("matches 1 contact in this address book: Ada.",
				"value=\"update\" checked");
		browser.post(job + "/start", "existing", "update").expect(302);
		assertThat(Desk.outcome(browser, job)).contains("Created 0 Updated 1 Skipped 1");
	}

	@Test
	void aTagGoesToAllAndMakesNoCopies() {
		String file = card("Ada", "CATEGORIES:Old") + card("Bo", "UID:b");
		assertThat(this.desk.counts(file)).containsExactly(2, 0, 0, 0);
		assertThat(this.desk.counts(file + card("Cy"), "?tag=Fair")).containsExactly(1, 2, 0, 0);
		assertThat(this.desk.counts(file + card("Cy"), "?tag=Fair")).containsExactly(0, 0, 3, 0);
		assertThat(this.desk.counts(card("Cy"))).containsExactly(0, 0, 1, 0);
		assertThat(this.desk.exported()).map((it) -> it.fields().tags())
			.containsExactly(List.of("Old", "Fair"), List.of("Fair"), List.of("Fair"));
		this.desk.send(new byte[0], "?tag=" + "x".repeat(101)).expect(400);
	}

}
