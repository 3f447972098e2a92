package app.contacts.sharing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.springframework.jdbc.core.RowCallbackHandler;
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
		return this.jdbc
			.sql("""
					SELECT c.id FROM acl_entry e JOIN contact c ON c.id = e.acl_object_identity
					WHERE e.sid = :recipient AND e.object_id_class = :class AND e.mask = 1 AND e.granting = TRUE
					  AND c.book_id + 0 = :book AND %s AND %s""".formatted(AclSql.inForce("e"),
					AclSql.allows("c.id", Right.ADMIN)))
			.param("recipient", recipient.sid())
			.param("class", ContactId.CLASS_ID)
			.param("book", book.value())
			.param("sids", manager.ids())
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	/**
	 * The book's contacts that a member of the group created and still manages, by
	 * creator. Everyone is a member of {@link Recipient#EVERYONE}.
	 */
	Map<String, List<ContactId>> createdByMembers(BookId book, Recipient group, Sids manager) {
		Map<String, List<ContactId>> created = new TreeMap<>();
		this.jdbc
			.sql("""
					SELECT o.id, (SELECT a.username FROM account a WHERE a.id = o.owner_sid) FROM acl_object_identity o
					JOIN acl_entry e ON e.acl_object_identity = o.id AND e.mask = 16 AND e.sid = o.owner_sid AND e.granting
					WHERE o.parent_object = :book AND %s AND %s AND %s"""
				.formatted(AclSql.inForce("e"),
						group.equals(Recipient.EVERYONE) ? "TRUE"
								: "o.owner_sid IN (SELECT m.account_id FROM group_member m WHERE m.group_id = :group)",
						AclSql.allows("o.id", Right.ADMIN)))
			.param("book", book.value())
			.param("group", group.sid())
			.param("sids", manager.ids())
			.query((RowCallbackHandler) (row) -> created
				.computeIfAbsent(row.getString(2), (creator) -> new ArrayList<>())
				.add(new ContactId(row.getLong(1))));
		return created;
	}

	/**
	 * Leaves out contacts that they reach only through a book which the manager manages.
	 * Those in the trash count, since they could restore them.
	 */
	List<ContactRow> contacts(Sids theirs, Sids manager, long after, int limit) {
		return this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + " FROM ("
					+ """
							%s
							UNION SELECT inside.id FROM (%s) granted JOIN contact inside ON inside.book_id = granted.id WHERE NOT %s) reached
							LEFT JOIN contact c ON c.id = reached.id
							WHERE c.id + 0 > :after AND %s AND %s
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
