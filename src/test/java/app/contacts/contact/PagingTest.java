package app.contacts.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.HtmlUtils;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.account.WayIn;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Many;
import app.contacts.testing.Person;
import app.contacts.testing.Statements;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * With more contacts than {@link Candidates#FEW}, so that lists walk the index of names.
 */
class PagingTest extends WithABook {

	private static final Pattern LINK = Pattern.compile("href=\"([^\"]+)\" rel=\"(next|prev)\"");

	@Test
	void everyReadableContactComesOnceAndInOrder() {
		List<ContactId> ids = fill(Candidates.FEW + 100);
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.owner.makePrivate(ids.get(3));
		this.owner.share(ids.get(700), this.colleague, Grant.BLOCK);
		List<ContactId> expected = ids.stream()
			.filter((id) -> !id.equals(ids.get(3)) && !id.equals(ids.get(700)))
			.toList();
		for (String typed : List.of("", "guest")) {
			List<ContactId> seen = new ArrayList<>();
			List<ContactRow> page = List.of();
			do {
				page = this.app.bean(ContactLists.class)
					.page(ContactQuery.all(301)
						.matching(typed)
						.after(page.isEmpty() ? null : page.get(page.size() - 1).cursor()),
							Sids.of(this.colleague.account()));
				page.forEach((row) -> seen.add(row.id()));
			}
			while (!page.isEmpty());
			seen.remove(this.ada);
			assertThat(seen).isEqualTo(expected);
		}
		assertThat(this.colleague.browser().get("/books").text()).contains("1,599 contacts");
	}

	@Test
	void aCommonWordWhoseContactsSortLateIsFoundThroughTheTermIndex() {
		fill("Early", 600);
		List<ContactId> late = new ArrayList<>(fill(Candidates.FEW + 100));
		assertThat(this.app.bean(ContactLists.class)
			.page(ContactQuery.all(50).in(this.book).matching("guest"), Sids.of(this.colleague.account()))).isEmpty();
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.owner.makePrivate(late.remove(1));
		this.owner.share(late.remove(2), this.colleague, Grant.BLOCK);
		List<String> statements = Statements.during(() -> assertThat(this.app.bean(ContactLists.class)
			.page(ContactQuery.all(50).in(this.book).matching("guest"), Sids.of(this.colleague.account())))
			.extracting(ContactRow::id)
			.isEqualTo(late.subList(0, 50)));
		assertThat(statements).last().asString().contains("listed.id");
	}

	@Test
	void thePagesLinkForwardsAndBack() {
		fill(120);
		Client browser = this.owner.browser();
		Answer first = browser.get("/contacts?q=guest");
		Answer second = browser.get(links(first).get("next"));
		Answer third = browser.get(links(second).get("next"));
		assertThat(links(first)).containsOnlyKeys("next");
		assertThat(links(third)).containsOnlyKeys("prev");
		assertThat(third.text()).contains("Guest 50 ", "Guest 59 ").doesNotContain("Guest 49 ");
		assertThat(browser.get(links(third).get("prev")).text()).isEqualTo(second.text());
		assertThat(browser.get(links(second).get("prev")).text()).isEqualTo(first.text());
	}

	@Test
	void aPageTakesTheSameFewStatementsWhateverItsSize() {
		Client api = this.owner.api();
		Client browser = this.owner.browser();
		api.get("/api/v1/me");
		int pageOfOne = Statements.during(() -> browser.get("/contacts").expect(200)).size();
		int listOfOne = Statements.during(() -> api.get("/api/v1/contacts").expect(200)).size();
		fill(1_000);
		assertThat(Statements.during(() -> browser.get("/contacts").expect(200))).hasSize(pageOfOne)
			.hasSizeBetween(1, 16);
		assertThat(Statements
			.during(() -> assertThat(api.get("/api/v1/contacts?limit=1000").json().get("items")).hasSize(1_000)))
			.hasSize(listOfOne)
			.hasSizeBetween(1, 10);
	}

	@Test
	void aLookUpThatGaveUpLeavesNothingToTheNextOne() {
		List<ContactId> guests = fill(10);
		Candidates candidates = this.app.bean(Candidates.class);
		Sids sids = Sids.of(this.owner.account());
		Long[] books = { this.book.value() };
		this.app.bean(TransactionTemplate.class).executeWithoutResult((oneConnection) -> {
			assertThat(candidates.reachable(sids, books, 2)).isEmpty();
			this.owner.run(() -> this.app.bean(ContactService.class).deleteAll(guests));
			assertThat(candidates.reachable(sids, books, 100).orElseThrow()).containsExactly(this.ada.value());
		});
	}

	@Test
	void aFaultInTheSqlHidesARowRatherThanLeaksOne() {
		// A principal with the owner's id makes the SQL answer for the owner, and the
		// evaluator not.
		Account wrong = new Account(this.owner.account().id(), this.colleague.name(), "", true, false, Set.of(),
				List.of());
		assertThat(this.app.bean(ContactLists.class).page(ContactQuery.all(10), Sids.of(wrong))).hasSize(1);
		assertThat(Person.callAs(WayIn.PASSWORD.authenticate(wrong),
				() -> this.app.bean(ContactFinder.class).list(ContactQuery.all(10))))
			.isEmpty();
	}

	private List<ContactId> fill(int count) {
		return fill("Guest", count);
	}

	/** Every name twice, so that pages break between equal names. */
	private List<ContactId> fill(String name, int count) {
		return Many.contacts(this.owner, this.book, count, (i) -> "FN:" + name + " " + i / 2);
	}

	private static Map<String, String> links(Answer page) {
		return LINK.matcher(page.body())
			.results()
			.collect(Collectors.toMap((link) -> link.group(2), (link) -> HtmlUtils.htmlUnescape(link.group(1))));
	}

}
