package app.contacts.sharing;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactRow;

/** What someone else can reach among the things that a manager manages. */
@Repository
class Reach {

	private final JdbcClient jdbc;

	Reach(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** Contacts in the trash count too, or a restore would bring the grant back. */
	List<ContactId> directGrants(BookId book, Recipient recipient, Sids manager) {
		return this.jdbc.sql("""
				SELECT c.id FROM acl_entry e JOIN contact c ON c.id = e.acl_object_identity
				WHERE e.sid = :recipient AND e.object_id_class = :class AND e.mask = 1 AND e.granting = TRUE
				  AND c.book_id + 0 = :book AND\s""" + AclSql.allows("c.id", Right.ADMIN))
			.param("recipient", recipient.sid())
			.param("class", ContactId.CLASS_ID)
			.param("book", book.value())
			.param("sids", manager.ids())
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	/**
	 * Leaves out contacts that they reach only through a book which the manager manages.
	 */
	List<ContactRow> contacts(Sids theirs, Sids manager, long after, int limit) {
		return this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + " FROM contact c WHERE c.id IN ("
					+ """
							%s
							UNION SELECT inside.id FROM (%s) granted JOIN contact inside ON inside.book_id = granted.id WHERE NOT %s)
							AND c.state + 0 = 0 AND c.id > :after AND %s AND %s
							ORDER BY c.id LIMIT :limit"""
						.formatted(AclSql.granted(ContactId.CLASS_ID), AclSql.granted(BookId.CLASS_ID),
								AclSql.allows("granted.id", Right.ADMIN, "mine"),
								AclSql.allows("c.id", Right.ADMIN, "mine"), AclSql.allows("c.id", Right.READ)))
			.param("sids", theirs.ids())
			.param("mine", manager.ids())
			.param("after", after)
			.param("limit", limit)
			.query(ContactRow::map)
			.list();
	}

}
