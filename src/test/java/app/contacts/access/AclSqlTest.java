package app.contacts.access;

import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The conditions that only narrow a search. A list comes out the same without them, only
 * slower, so {@link AccessModelPropertyTest} cannot miss them.
 */
class AclSqlTest extends WithABook {

	private ContactId shared;

	private ContactId blocked;

	private ContactId hidden;

	@BeforeEach
	void shareInEveryWay() {
		this.shared = this.owner.add(this.book, "Shared");
		this.blocked = this.owner.add(this.book, "Blocked");
		this.hidden = this.owner.add(this.book, "Private");
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		this.owner.share(this.shared, this.colleague, Grant.EDITOR);
		this.owner.share(this.blocked, this.colleague, Grant.BLOCK);
		this.owner.makePrivate(this.hidden);
		this.owner.share(this.ada, this.app.user("third"), Grant.BLOCK);
		this.owner.makePrivate(this.owner.add(this.owner.newBook("Other"), "Elsewhere"));
	}

	@Test
	void grantedYieldsEachGrantOfTheseSidsOnThisKindOnce() {
		assertThat(ids(AclSql.granted(ContactId.CLASS_ID))).containsExactly(this.shared.value());
	}

	@Test
	void namesHoldsForAGrantOrABlockOfTheseSids() {
		assertThat(ids("SELECT c.id FROM contact c WHERE c.book_id = ANY(:books) AND " + AclSql.names("c.id")))
			.containsExactlyInAnyOrder(this.shared.value(), this.blocked.value());
	}

	@Test
	void withheldYieldsThePrivateContactsOfTheseBooksAndTheBlocksOfTheseSids() {
		assertThat(ids(AclSql.withheld())).containsExactlyInAnyOrder(this.hidden.value(), this.blocked.value());
	}

	@Test
	void blockingYieldsTheBlocksOfTheseSids() {
		assertThat(ids(AclSql.blocking())).containsExactly(this.blocked.value());
	}

	private List<Long> ids(String sql) {
		return this.app.jdbc()
			.sql(sql)
			.param("sids", List.of(this.colleague.account().id()))
			.param("books", new Long[] { this.book.value() })
			.query(Long.class)
			.list();
	}

}
