package app.contacts.access;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.access.AccessDeniedException;

import app.contacts.account.GroupService;
import app.contacts.book.BookService;
import app.contacts.contact.ContactService;
import app.contacts.testing.Client;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** The order of entries, as a table, and the rules that keep an owner in charge. */
class DecisionTest extends WithABook {

	private static final Map<String, Grant> GRANTS = Map.of("viewer", Grant.VIEWER, "editor", Grant.EDITOR, "manager",
			Grant.MANAGER, "block", Grant.BLOCK);

	@ParameterizedTest
	@CsvSource(textBlock = """
			# user on book, group on book, user on contact, group on contact, private, result
			,        ,        ,        ,        false, ''
			viewer,  ,        ,        ,        false, read
			viewer,  editor,  ,        ,        false, read write delete
			editor,  ,        viewer,  ,        false, read write delete
			,        manager, ,        ,        false, read write delete admin
			block,   manager, ,        ,        false, ''
			manager, ,        block,   manager, false, ''
			block,   editor,  viewer,  ,        false, read
			block,   ,        ,        editor,  false, read write delete
			manager, manager, ,        ,        true,  ''
			manager, ,        ,        viewer,  true,  read
			""")
	void grantsAddUpAndOnlyABlockTakesAway(String userOnBook, String groupOnBook, String userOnContact,
			String groupOnContact, boolean isPrivate, String expected) {
		Recipient group = this.app.group(this.colleague);
		put(this.book, this.colleague.recipient(), userOnBook);
		put(this.book, group, groupOnBook);
		put(this.ada, this.colleague.recipient(), userOnContact);
		put(this.ada, group, groupOnContact);
		if (isPrivate) {
			this.owner.makePrivate(this.ada);
		}
		assertThat(String.join(" ", this.colleague.call(() -> this.app.bean(Permissions.class).on(this.ada).keys())))
			.isEqualTo(expected);
	}

	@Test
	void theOwnerCannotBeBlockedDemotedOrRemoved() {
		this.owner.makePrivate(this.ada);
		for (ObjectId id : List.of(this.book, this.ada)) {
			this.owner.share(id, this.colleague, Grant.MANAGER);
			assertThatThrownBy(() -> this.colleague.share(id, this.owner, Grant.BLOCK))
				.hasMessageContaining("owns the address book");
			assertThatThrownBy(() -> this.colleague.share(id, this.owner, Grant.VIEWER))
				.hasMessageContaining("owns the address book");
			assertThatThrownBy(() -> this.colleague.revoke(id, this.owner.recipient()))
				.hasMessageContaining("owns the address book");
			assertThat(this.owner.may(Right.ADMIN, id)).isTrue();
		}
	}

	@Test
	void aNewOwnerManagesPrivateContactsAndThoseThatBlockedThem() {
		ContactId secret = this.owner.add(this.book, "Secret");
		this.owner.makePrivate(secret);
		this.owner.share(this.ada, this.colleague, Grant.BLOCK);
		this.owner.run(() -> this.app.bean(BookService.class).update(this.book, null, this.colleague.name(), false));
		assertThat(List.of(this.book, this.ada, secret)).allMatch((id) -> this.colleague.may(Right.ADMIN, id))
			.noneMatch((id) -> this.owner.may(Right.READ, id));
	}

	@Test
	void movingNeedsAdminOnTheContactAndCreateOnTheBookAndKeepsItsOwnerInCharge() {
		BookId target = this.colleague.newBook("Theirs");
		Runnable move = () -> this.owner.run(() -> this.app.bean(ContactService.class).move(this.ada, target));
		this.owner.makePrivate(this.ada);
		this.owner.share(this.ada, this.colleague, Grant.BLOCK);
		assertThatThrownBy(move::run).isInstanceOf(Hidden.class);
		this.colleague.share(target, this.owner, Grant.VIEWER);
		assertThatThrownBy(move::run).isInstanceOf(AccessDeniedException.class);
		this.colleague.share(target, this.owner, Grant.EDITOR);
		move.run();
		assertThat(this.colleague.may(Right.ADMIN, this.ada)).isTrue();
	}

	@Test
	void aNewGroupWithAnOldNameInheritsNothing() {
		Recipient group = this.app.group(this.colleague);
		this.owner.share(this.book, group, Grant.VIEWER);
		assertThat(this.colleague.finds("ada")).containsExactly("Ada Brook");
		GroupService groups = this.app.bean(GroupService.class);
		this.app.admin().run(() -> {
			groups.delete(group.name());
			groups.setMember(groups.create(group.name()).name(), this.colleague.name(), true);
		});
		assertThat(this.colleague.finds("ada")).isEmpty();
		assertThat(this.owner.browser().get(this.book.path() + "/access").body())
			.doesNotContain("Remove " + group.name());
	}

	@Test
	void aHiddenContactAnswersExactlyLikeAnUnknownOne() {
		for (String prefix : List.of("", "/api/v1")) {
			Client client = prefix.isEmpty() ? this.colleague.browser() : this.colleague.api();
			assertThat(client.get(prefix + this.ada.path()).expect(404).body())
				.isEqualTo(client.get(prefix + "/contacts/987654321").expect(404).body());
		}
	}

	@Test
	void aSharedContactDoesNotGiveAwayItsBook() {
		this.owner.share(this.ada, this.colleague, Grant.MANAGER);
		Client browser = this.colleague.browser();
		for (String page : List.of("/contacts", this.ada.path(), this.ada.path() + "/access",
				this.ada.path() + "/explanation?user=" + this.owner.name(),
				"/review?recipient=user:" + this.owner.name())) {
			assertThat(browser.get(page).expect(200).body()).contains("Ada Brook")
				.doesNotContain("Customers", this.book.path() + "\"");
		}
		assertThat(this.colleague.api().get("/api/v1" + this.ada.path()).json().get("book").isNull()).isTrue();
	}

	private void put(ObjectId id, Recipient recipient, String level) {
		if (level != null) {
			this.owner.share(id, recipient, GRANTS.get(level));
		}
	}

}
