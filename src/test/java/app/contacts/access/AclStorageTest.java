package app.contacts.access;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.WayIn;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactRow;
import app.contacts.history.TrashService;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Person;
import app.contacts.testing.Statements;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * The faults of the stock ACL cache, service and lookup that this storage must not have.
 */
class AclStorageTest extends WithABook {

	@Test
	void aGrantIsUnseenBeforeItsCommitAndGoneAfterARollback() {
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			this.owner.share(this.book, this.colleague, Grant.VIEWER);
			assertThat(this.colleague.may(Right.READ, this.ada)).isTrue();
			assertThat(CompletableFuture.supplyAsync(() -> this.colleague.may(Right.READ, this.ada)).join()).isFalse();
			transaction.setRollbackOnly();
		});
		assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
		assertThat(this.app.jdbc()
			.sql("SELECT COUNT(*) FROM audit_event WHERE action = 'SHARED' AND object_id = ?")
			.param(this.book.value())
			.query(Long.class)
			.single()).isZero();
	}

	@Test
	void aContactKeepsNoStaleCopyOfItsBook() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			assertThat(this.colleague.may(Right.READ, this.ada)).isTrue();
			this.owner.revoke(this.book, this.colleague.recipient());
			assertThat(this.colleague.may(Right.READ, this.ada)).isFalse();
		});
	}

	@Test
	void aChangeMadeByAnotherNodeHoldsAtOnce() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		Client api = this.colleague.api();
		api.get("/api/v1" + this.ada.path()).expect(200);
		this.app.jdbc()
			.sql("DELETE FROM acl_entry WHERE sid = ? AND acl_object_identity = ?")
			.params(this.colleague.account().id(), this.book.value())
			.update();
		api.get("/api/v1" + this.ada.path()).expect(404);
	}

	@Test
	void theCacheIsBounded() {
		TransactionAclCache cache = this.app.bean(TransactionAclCache.class);
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			LongStream.rangeClosed(0, TransactionAclCache.CAPACITY)
				.forEach((id) -> cache.put(new AccessList(
						new AccessList.Head(new BookId(id), null, Recipient.EVERYONE, false), List.of(), null, null)));
			assertThat(cache.find(new BookId(0))).isEmpty();
			assertThat(cache.find(new BookId(1))).isPresent();
		});
	}

	@Test
	void sharingABookTakesTheSameStatementsHoweverManyContactsItHas() {
		Runnable share = () -> this.owner.share(this.book, this.colleague, Grant.EDITOR);
		int withOne = Statements.during(share).size();
		IntStream.range(0, 20).forEach((i) -> this.owner.add(this.book, "More " + i));
		assertThat(Statements.during(share)).isNotEmpty().hasSize(withOne);
	}

	@Test
	void manyListsLoadInTwoStatementsWithoutAChainOfOrs() {
		List<ContactId> ids = IntStream.range(0, 20).mapToObj((i) -> this.owner.add(this.book, "More " + i)).toList();
		assertThat(Statements.during(() -> assertThat(this.app.bean(AclLookup.class).findAll(ids)).hasSize(20)))
			.hasSize(2)
			.noneMatch((sql) -> sql.matches("(?is).*\\bor\\b.*"));
	}

	@Test
	void aListThatWasLoadedForOneCallersDecisionsServesNothingElse() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		AclLookup lookup = this.app.bean(AclLookup.class);
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			AccessList narrow = this.colleague.call(() -> lookup.findForCaller(List.of(this.ada))).get(this.ada);
			assertThat(narrow.getParentAcl().getEntries()).hasSize(1);
			assertThatThrownBy(narrow::inherited).isInstanceOf(IllegalStateException.class);
			assertThat(this.colleague.call(() -> this.app.bean(PermissionEvaluator.class)
				.hasPermission(WayIn.PASSWORD.authenticate(this.owner.account()), this.ada, "admin"))).isTrue();
			assertThat(this.owner.may(Right.ADMIN, this.ada)).isTrue();
			assertThat(this.colleague.may(Right.ADMIN, this.ada)).isFalse();
			assertThat(lookup.get(this.ada).inherited()).hasSize(2);
		});
	}

	@Test
	void listsAreFoundByTheirPrimaryKey() {
		String logged = Statements.during(() -> this.app.bean(AclLookup.class).findAll(List.of(this.book))).get(0);
		String plan = this.app.bean(TransactionTemplate.class).execute((transaction) -> {
			if (this.database == Database.POSTGRES) {
				// It would rightly scan a table as small as this.
				this.app.jdbc().sql("SET LOCAL enable_seqscan = off").update();
			}
			return String.join("\n",
					this.app.jdbc()
						.sql("EXPLAIN " + logged.substring(logged.indexOf('[') + 1, logged.lastIndexOf(']')))
						.param(new Long[] { this.book.value() })
						.param(true)
						.param(new Long[0])
						.query(String.class)
						.list());
		});
		assertThat(plan).containsPattern("PRIMARY_KEY\\w*: id = listed.id|Cond: \\(id = listed.id");
	}

	@Test
	void aFilterLoadsTheListsOfAllItsElementsTogether() {
		TrashService trash = this.app.bean(TrashService.class);
		Runnable deleteABook = () -> this.owner.run(() -> trash.deleteBook(this.owner.newBook("Gone")));
		deleteABook.run();
		int withOne = Statements.during(() -> this.owner.run(trash::books)).size();
		IntStream.range(0, 5).forEach((i) -> deleteABook.run());
		assertThat(Statements.during(() -> this.owner.run(trash::books))).hasSize(withOne);
	}

	@Test
	void theNumberOfAContactNamesNoBook() {
		assertThat(this.app.bean(AclLookup.class)
			.findAll(List.of(new BookId(this.ada.value()), new ContactId(this.book.value())))).isEmpty();
	}

	@Test
	void theTablesNameTypesAndNotJavaClasses() {
		assertThat(this.app.jdbc().sql("SELECT class FROM acl_class").query(String.class).list())
			.containsExactlyInAnyOrder("book", "contact");
	}

	@Test
	void aManagerCanGiveUpTheirOwnAccess() {
		this.owner.share(this.ada, this.colleague, Grant.MANAGER);
		this.colleague.share(this.ada, this.colleague, Grant.EDITOR);
		assertThat(this.colleague.may(Right.WRITE, this.ada)).isTrue();
		assertThatThrownBy(() -> this.colleague.share(this.ada, this.colleague, Grant.MANAGER))
			.isInstanceOf(AccessDeniedException.class);
	}

	@Test
	void usersWhoTakeTurnsOnOneConnectionGetTheirOwnRows() {
		ContactId theirs = this.colleague.add(this.colleague.newBook("Theirs"), "Ada Other");
		this.app.bean(TransactionTemplate.class).executeWithoutResult((transaction) -> {
			for (int turn = 0; turn < 20; turn++) {
				Person person = (turn % 2 == 0) ? this.owner : this.colleague;
				assertThat(this.app.bean(ContactLists.class).page(ContactQuery.all(10), Sids.of(person.account())))
					.extracting(ContactRow::id)
					.containsExactly((turn % 2 == 0) ? this.ada : theirs);
			}
		});
	}

}
