package app.contacts.browse;

import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.access.Grant;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Many;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class SortingTest extends WithABook {

	@Test
	void sortsByEachKeyWithReadingsAndPagesInThatOrder() {
		add("FN:Adam Young\nN:Young;Adam;;;\nORG:Zinc", "FN:Tess Mercer\nN:Mercer;Tess;;;\nORG:Äther",
				"FN:Al Mercer Jones\nN:Mercer Jones;Al;;;\nORG:Äther", "FN:Larch Ltd\nORG:Larch Ltd",
				"FN:中村 翔\nN:中村;翔;;;\nX-PHONETIC-LAST-NAME:ナカムラ\nORG:亜細亜\nX-PHONETIC-ORG:Asia",
				"FN:青木健\nN:青木;健;;;\nX-PHONETIC-LAST-NAME:あおき\nX-PHONETIC-FIRST-NAME:けん",
				"FN:王 伟\nN:王;伟;;;\nX-PHONETIC-LAST-NAME:Wang\nX-PHONETIC-FIRST-NAME:Wei");
		assertThat(pagedThrough("name")).containsExactly("Ada Brook", "Adam Young", "Al Mercer Jones", "Larch Ltd",
				"Tess Mercer", "王 伟", "青木健", "中村 翔");
		assertThat(pagedThrough("family")).containsExactly("Ada Brook", "Larch Ltd", "Tess Mercer", "Al Mercer Jones",
				"王 伟", "Adam Young", "青木健", "中村 翔");
		assertThat(pagedThrough("organization")).containsExactly("中村 翔", "Al Mercer Jones", "Tess Mercer", "Larch Ltd",
				"Adam Young", "Ada Brook", "王 伟", "青木健");
		this.owner.api().json("PUT", "/api/v1" + this.ada.path(), "{'title': 'Chair'}").expect(200);
		assertThat(pagedThrough("changed")).containsExactly("Ada Brook", "王 伟", "青木健", "中村 翔", "Larch Ltd",
				"Al Mercer Jones", "Tess Mercer", "Adam Young");
	}

	@Test
	void refusesAnUnknownOrderAndAMarkerOfAnotherOne() {
		assertThat(this.owner.api().get("/api/v1/contacts?sort=age").expect(400).body())
			.contains("name, family, organization or changed");
		this.owner.api().get("/api/v1/contacts?sort=changed&after=AAAA.1").expect(400);
		this.owner.api().get("/api/v1/contacts?sort=changed&after=f_________8.1").expect(400);
	}

	@Test
	void theChoiceIsRememberedForItsUserAlone() {
		add("FN:Zoe Abbott\nN:Abbott;Zoe;;;");
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.owner.browser().post("/contacts/sort", "sort", "family").expect(302);
		assertThat(this.owner.browser().get(this.book.path()).names()).containsExactly("Zoe Abbott", "Ada Brook");
		assertThat(this.colleague.browser().get(this.book.path()).names()).containsExactly("Ada Brook", "Zoe Abbott");
		assertThat(this.owner.api().get("/api/v1/contacts").names()).containsExactly("Ada Brook", "Zoe Abbott");
	}

	@Test
	void jumpsToALetterAndCounts() {
		Many.contacts(this.owner, this.book, 120,
				(i) -> "FN:Guest %1$d\nN:%2$s%1$d;Guest;;;".formatted(i, (i < 60) ? "Berg" : "Öz"));
		Client browser = this.owner.browser();
		Answer jumped = browser.get("/contacts?sort=family&letter=O");
		assertThat(jumped.names()).startsWith("Guest 60").hasSize(50);
		assertThat(jumped.text()).contains("121 contacts");
		assertThat(browser.get(jumped.all("href=\"([^\"]+)\" rel=\"prev\"").get(0)).names()).endsWith("Guest 59");
		assertThat(browser.get("/contacts?sort=family&letter=A").body()).doesNotContain("rel=\"prev\"");
		assertThat(browser.get("/contacts?sort=family&letter=Z").names()).endsWith("Guest 119");

		assertThat(browser.get("/contacts?q=ada").text()).contains("1 contact ");
		assertThat(browser.get(browser.get("/contacts?q=guest").all("href=\"([^\"]+)\">Count these").get(0)).text())
			.contains("120 contacts");
		assertThat(browser.get("/contacts/print?q=guest").text()).contains("Guest 0 ", "Guest 119 ")
			.doesNotContain("Ada");
	}

	private void add(String... cards) {
		Many.contacts(this.owner, this.book, cards.length, (i) -> cards[i]);
	}

	private List<String> pagedThrough(String sort) {
		List<String> names = new ArrayList<>();
		String after = "";
		do {
			Answer page = this.owner.api()
				.get("/api/v1/contacts?limit=3&sort=" + sort + "&book=" + this.book + "&after=" + after)
				.expect(200);
			names.addAll(page.names());
			after = page.json().get("next").isNull() ? null : page.json().get("next").asString();
		}
		while (after != null);
		return names;
	}

}
