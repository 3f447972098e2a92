package app.contacts.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.account.Account;
import app.contacts.contact.BulkResult;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Eventually;
import app.contacts.testing.Many;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class LargeSelectionTest extends WithABook {

	private static final String STEP = "/contacts/selection/";

	@Test
	void aThousandTickedContactsNeedNoLongAddress() {
		List<Object> ticks = new ArrayList<>();
		Many.contacts(this.owner, this.book, 1_000, (i) -> "FN:Guest " + i)
			.forEach((id) -> ticks.addAll(List.of("id", id)));
		Client browser = this.owner.browser();
		for (String step : List.of("to-move", "to-share", "to-export", "to-tag", "share", "tag")) {
			String next = browser.post(STEP + step, ticks.toArray()).expect(302).location();
			assertThat(next).hasSizeLessThan(100);
			assertThat(browser.get(next).expect(200).text()).contains("1,000 contacts");
			assertThat(this.colleague.browser().get(next).expect(400).text()).contains("has expired")
				.doesNotContain("Guest");
		}
	}

	@Test
	void allThatMatchAreDeletedInTheBackgroundAndComeBack() throws Exception {
		List<ContactId> guests = Many.contacts(this.owner, this.book, 1_102, (i) -> "FN:Guest " + i);
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		this.owner.makePrivate(guests.get(0));
		Client browser = this.colleague.browser();
		Answer asked = browser.submit(STEP + "delete", "all", true, "in", this.book, "q", "guest");
		assertThat(asked.text()).contains("Delete 1,101 contacts");
		this.owner.add(this.book, "Guest who came later");
		this.owner.makePrivate(guests.get(1_101));

		String file = browser.post(STEP + "export", "selection", token(asked)).expect(200).body();
		assertThat(file.lines().filter((line) -> line.startsWith("FN:"))).hasSize(1_100)
			.startsWith("FN:Guest 1")
			.endsWith("FN:Guest 1100");

		String job = browser.post(STEP + "delete", "selection", token(asked)).expect(302).location();
		this.owner.browser().get(job).expect(404);
		Answer result = ended(browser, job);
		assertThat(result.text()).contains("Deleted 1,100 contacts. Left out 1:");
		assertThat(this.owner.finds("guest")).containsExactly("Guest 0", "Guest 1101", "Guest who came later");

		String undo = result.all("action=\"([^\"]+restore[^\"]+)\"").get(0);
		assertThat(ended(browser, browser.post(undo).location()).text()).contains("Restored 1,100 contacts.");
		assertThat(browser.get(this.book.path()).text()).contains("1,102 contacts");
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void aJobShowsItsProgressAndEndsWhenItIsStoppedOrItsUserDisabled(boolean stopped) throws Exception {
		List<ContactId> ids = Collections.nCopies(2_000, this.ada);
		Semaphore steps = new Semaphore(1);
		Change change = new Change("Did", "do", (some) -> {
			steps.acquireUninterruptibly();
			return new BulkResult(some, Map.of());
		});
		Selections selections = this.app.bean(Selections.class);
		Client browser = this.owner.browser();
		Account account = this.owner.account();
		String job = this.owner.call(() -> selections.apply(new Chosen(ids, ""), change, "/contacts")).path();
		try {
			Eventually.holds("the second step has begun", steps::hasQueuedThreads);
			assertThat(browser.get(job).text()).contains("200 of 2,000 contacts");
			if (stopped) {
				browser.post(job + "/stop").expect(302);
			}
			else {
				this.app.admin()
					.api()
					.json("PATCH", "/api/v1/users/" + this.owner.name(), "{'enabled': false}")
					.expect(200);
			}
		}
		finally {
			steps.release(10);
		}
		Supplier<Job> read = () -> this.app.bean(Jobs.class).of(account.id()).get(0);
		Eventually.holds("the job has ended", () -> !read.get().isRunning());
		assertThat(read.get().outcome()).isEqualTo("Did 400 contacts. %s Not reached: 1,600 contacts.",
				stopped ? "You stopped it." : "Your access has changed.");
	}

	@Test
	void allThatMatchAreSharedTaggedAndMoved() {
		Many.contacts(this.owner, this.book, 60, (i) -> "FN:Guest " + i);
		BookId other = this.owner.newBook("Other");
		Client browser = this.owner.browser();
		String token = token(browser.submit(STEP + "to-share", "all", true, "q", "guest"));
		assertThat(browser
			.submit(STEP + "share", "selection", token, "recipient", "user:" + this.colleague.name(), "level", "viewer")
			.text()).contains("Shared 60 contacts.");
		browser.submit(STEP + "tag", "selection", token, "name", "Party");
		browser.submit(STEP + "move", "selection", token, "book", other);
		assertThat(this.colleague.browser().get("/contacts").text()).contains("60 contacts", "Party 60");
		assertThat(browser.get(this.book.path()).names()).containsExactly("Ada Brook");
	}

	private static Answer ended(Client browser, String job) throws Exception {
		Eventually.holds("the job has ended", () -> browser.get(job).expect(200).header("Refresh").isEmpty());
		return browser.get(job);
	}

	private static String token(Answer page) {
		return page.all("name=\"selection\" value=\"([^\"]+)\"").get(0);
	}

}
