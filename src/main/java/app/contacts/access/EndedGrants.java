package app.contacts.access;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.support.Chore;

/**
 * Clears away grants whose end has passed, and puts that into the audit log. Nothing
 * depends on it: they stopped counting at their end.
 */
@Component
class EndedGrants implements Chore {

	/** Every grant has one row for {@code read}. */
	private static final String ENDED = """
			 FROM acl_entry e LEFT JOIN acl_object_identity o ON o.id = e.acl_object_identity
			LEFT JOIN acl_sid s ON s.id = e.sid LEFT JOIN user_group g ON g.id = e.sid
			WHERE e.mask = 1 AND e.ends_at <=\s""" + AclSql.NOW;

	private final JdbcClient jdbc;

	private final AclWriter acls;

	private final TransactionTemplate transactions;

	EndedGrants(JdbcClient jdbc, AclWriter acls, TransactionTemplate transactions) {
		this.jdbc = jdbc;
		this.acls = acls;
		this.transactions = transactions;
	}

	@Override
	public void tidyUp() {
		for (BookId book : this.jdbc.sql("SELECT DISTINCT COALESCE(o.parent_object, o.id)" + ENDED)
			.query((row, number) -> new BookId(row.getLong(1)))
			.list()) {
			this.transactions.executeWithoutResult((transaction) -> this.acls.removeEnded(book, () -> in(book)));
		}
	}

	private List<Entry> in(BookId book) {
		return this.jdbc.sql(
				"SELECT o.id, e.id AS entry_id, e.mask, e.granting, e.ends_at, s.id AS sid_id, s.principal, s.sid, g.name"
						+ ENDED + " AND COALESCE(o.parent_object, o.id) = ?")
			.param(book.value())
			.query((row, number) -> {
				AccessList.Line line = AclLookup.line(row);
				return new Entry((row.getLong("id") == book.value()) ? book : new ContactId(row.getLong("id")),
						line.recipient(), Grant.VIEWER.endingAt(line.until()));
			})
			.list();
	}

}
