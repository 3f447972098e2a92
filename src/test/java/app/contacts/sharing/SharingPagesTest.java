package app.contacts.sharing;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.AccountAdminService;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class SharingPagesTest extends WithABook {

	@Test
	void thePageShowsWhoHasAccessAndWhereItComesFrom() {
		Recipient group = this.app.group();
		Client browser = this.owner.browser();
		browser.submit(this.book.path() + "/access", "recipient", group.key(), "level", "editor");
		Answer page = browser.submit(this.ada.path() + "/access", "recipient", this.colleague.recipient().key(),
				"level", "custom", "permission", "write");
		assertThat(page.text()).contains(this.colleague.name() + " can view, edit · on this contact",
				group.name() + " group is Editor · through the book Customers");
		assertThat(browser.submit(this.ada.path() + "/inheritance", "inherit", false).text())
			.contains("This contact is private")
			.doesNotContain("through the book");
	}

	@Test
	void aGroupCannotBeBlocked() {
		assertThat(this.owner.browser()
			.submit(this.book.path() + "/access", "recipient", this.app.group().key(), "level", "blocked")
			.text()).contains("Only a single user can be blocked");
	}

	@Test
	void aManagerWhoMakesAContactPrivateCanKeepIt() {
		ContactId other = this.owner.add(this.book, "Other");
		this.owner.share(this.book, this.colleague, Grant.MANAGER);
		Client browser = this.colleague.browser();
		browser.submit(this.ada.path() + "/inheritance", "inherit", false, "keepMine", true);
		browser.submit(other.path() + "/inheritance", "inherit", false);
		assertThat(this.colleague.finds("")).containsExactly("Ada Brook");
	}

	@Test
	void takingSomeoneOffABookOffersToRemoveTheirDirectEntries() {
		Person manager = this.app.user("manager");
		this.owner.share(this.book, manager, Grant.MANAGER);
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		this.colleague.add(this.book, "One");
		this.colleague.add(this.book, "Two");
		this.colleague.makePrivate(this.colleague.add(this.book, "Hidden from the manager"));
		Client browser = manager.browser();
		String key = this.colleague.recipient().key();
		assertThat(browser.submit(this.book.path() + "/access/revoke", "recipient", key).text())
			.contains("2 contacts in this book are still shared directly");
		assertThat(this.colleague.finds("")).hasSize(3);
		browser.submit(this.book.path() + "/access/revoke-contacts", "recipient", key);
		assertThat(this.colleague.finds("")).containsExactly("Hidden from the manager");
	}

	@Test
	void aSelectionSaysHowManyWereLeftOutAndWhy() {
		Person friend = this.app.user("friend");
		BookId own = this.colleague.newBook("Own");
		BookId target = this.colleague.newBook("Target");
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		List<Object> selection = List.of("id", this.ada, "id", this.colleague.add(own, "Mine"), "id",
				this.colleague.add(target, "There"));
		BiFunction<String, List<Object>, String> submit = (step, more) -> this.colleague.browser()
			.submit("/contacts/selection/" + step, Stream.concat(selection.stream(), more.stream()).toArray())
			.text();
		assertThat(submit.apply("share", List.of("recipient", friend.recipient().key(), "level", "viewer")))
			.contains("Shared 2 contacts. Left out 1: you may not share it");
		assertThat(friend.finds("")).containsExactly("Mine", "There");
		assertThat(submit.apply("move", List.of("book", target)))
			.contains("Moved 1 contact. Left out 1: you may not move it", "Left out 1: Already in that address book.");
		assertThat(submit.apply("delete", List.of())).contains("Deleted 2 contacts. Left out 1: you may not delete it",
				"Undo");
		assertThat(this.colleague.finds("")).containsExactly("Ada Brook");
	}

	@Test
	void theExplanationNamesTheEntryThatDecided() {
		Recipient group = this.app.group(this.colleague);
		this.owner.share(this.book, group, Grant.EDITOR);
		String page = this.ada.path() + "/explanation?user=" + this.colleague.name().toUpperCase(Locale.ROOT);
		assertThat(this.colleague.browser().get(page).text()).contains(
				"can edit: the group " + group.name() + " is Editor on the book Customers",
				"cannot manage: no entry allows it");
		this.owner.share(this.ada, this.colleague, Grant.BLOCK);
		assertThat(this.owner.browser().get(page).text())
			.contains("cannot view: " + this.colleague.name() + " is blocked on this contact");
		this.app.admin().run(() -> this.app.bean(AccountAdminService.class).update(this.colleague.name(), false, null));
		assertThat(this.owner.browser().get(page).text()).contains("cannot view: the account is disabled");
	}

	@Test
	void theReviewListsWhatTheyReachAmongWhatIManageAndRevokes() {
		Person third = this.app.user("third");
		BookId elsewhere = third.newBook("Elsewhere");
		third.share(elsewhere, this.colleague, Grant.VIEWER);
		third.share(elsewhere, this.owner, Grant.EDITOR);
		third.add(elsewhere, "Not managed");
		this.owner.add(elsewhere, "Made by me");
		Recipient group = this.app.group(this.colleague);
		this.owner.share(this.owner.newBook("Team book"), group, Grant.VIEWER);
		this.owner.share(this.ada, this.colleague, Grant.EDITOR);
		Client browser = this.owner.browser();
		String page = "/review?recipient=user%3A" + this.colleague.name();
		assertThat(browser.get(page).text())
			.contains("the group " + group.name() + " is Viewer on the book Team book", "Ada Brook", "Made by me")
			.doesNotContain("Not managed");
		assertThat(browser.get("/review?recipient=" + group.key()).text()).contains("on the book Team book")
			.doesNotContain("Ada Brook");
		assertThat(browser
			.submit(this.ada.path() + "/access/revoke", "recipient", this.colleague.recipient().key(), "back", page)
			.text()).contains("Made by me").doesNotContain("Ada Brook");
	}

	@Test
	void aBookIsRenamedAndHandedOver() {
		Client browser = this.owner.browser();
		assertThat(browser.submit(this.book.path() + "/rename", "name", " ").text()).contains("Enter a name.");
		browser.submit(this.book.path() + "/rename", "name", "Clients");
		assertThat(browser.submit(this.book.path() + "/hand-over", "owner", "nobody-here").body())
			.contains("There is no user", "value=\"nobody-here\"");
		assertThat(browser.submit(this.book.path() + "/hand-over", "owner", this.colleague.name()).text())
			.contains(this.colleague.name() + " now owns Clients");
		browser.get(this.book.path()).expect(404);
	}

}
