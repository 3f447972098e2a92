package app.contacts.access;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.database.RowLocks;
import app.contacts.database.Sequences;

/** The statements behind {@link AclWriter}. It alone may use them. */
@Repository
class AclRows {

	private static final String INSERT_ENTRY = """
			INSERT INTO acl_entry (acl_object_identity, object_id_class, sid, mask, granting, ends_at, ace_order)
			SELECT ?, ?, ?, ?, ?, CAST(? AS TIMESTAMP WITH TIME ZONE), COALESCE(MAX(ace_order), -1) + 1 FROM acl_entry WHERE acl_object_identity = ?""";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	private final TransactionAclCache cache;

	private final RowLocks locks;

	private final BookChanges changes;

	private final ApplicationEventPublisher events;

	AclRows(JdbcClient jdbc, JdbcTemplate batches, TransactionAclCache cache, RowLocks locks, BookChanges changes,
			ApplicationEventPublisher events) {
		this.events = events;
		this.changes = changes;
		this.locks = locks;
		this.jdbc = jdbc;
		this.batches = batches;
		this.cache = cache;
	}

	/** Locks the books in this order, and raises their revisions. */
	void lock(List<BookId> books) {
		this.jdbc.sql("SAVEPOINT before_lock").update();
		for (BookId book : books) {
			this.locks.lock("acl_object_identity", book.value());
			change("UPDATE acl_object_identity SET revision = revision + 1 WHERE id = ?", book.value());
		}
	}

	/** Releases what the last {@link #lock} took. Nothing may have been written since. */
	void undoLock() {
		change("ROLLBACK TO SAVEPOINT before_lock");
	}

	BookId insertBook(Recipient owner) {
		BookId id = new BookId(Sequences.nextObjects(this.jdbc, 1).get(0));
		change("""
				INSERT INTO acl_object_identity (id, object_id_class, object_id_identity, owner_sid, entries_inheriting)
				VALUES (?, ?, ?, ?, FALSE)""", id.value(), id.classId(), id.toString(), owner.sid());
		return id;
	}

	List<ContactId> insertContacts(BookId book, Recipient creator, int count) {
		List<ContactId> ids = Sequences.nextObjects(this.jdbc, count).stream().map(ContactId::new).toList();
		this.changes.note(ids);
		this.batches.batchUpdate("""
				INSERT INTO acl_object_identity
				  (id, object_id_class, object_id_identity, parent_object, owner_sid, entries_inheriting)
				VALUES (?, ?, ?, ?, ?, TRUE)""",
				ids.stream()
					.map((id) -> new Object[] { id.value(), id.classId(), id.toString(), book.value(), creator.sid() })
					.toList());
		return ids;
	}

	/** One row for each permission, because the strategy compares masks for equality. */
	void put(List<? extends ObjectId> ids, Recipient recipient, Grant grant) {
		remove(ids, recipient);
		OffsetDateTime end = (grant.until() != null) ? grant.until().atOffset(ZoneOffset.UTC) : null;
		for (Right right : grant.blocked() ? EnumSet.allOf(Right.class) : grant.rights()) {
			this.batches.batchUpdate(INSERT_ENTRY,
					ids.stream()
						.map((id) -> new Object[] { id.value(), id.classId(), recipient.sid(), right.getMask(),
								!grant.blocked(), end, id.value() })
						.toList());
		}
	}

	void remove(List<? extends ObjectId> ids, Recipient recipient) {
		this.changes.noteEntries(ids, recipient);
		this.events.publishEvent(
				new ListsChanged(ids.stream().filter(ContactId.class::isInstance).map(ContactId.class::cast).toList()));
		this.batches.batchUpdate("DELETE FROM acl_entry WHERE acl_object_identity = ? AND sid = ?",
				ids.stream().map((id) -> new Object[] { id.value(), recipient.sid() }).toList());
		this.cache.clear();
	}

	void setInheriting(ContactId contact, boolean inheriting) {
		this.events.publishEvent(new ListsChanged(List.of(contact)));
		this.changes.note(List.of(contact));
		change("UPDATE acl_object_identity SET entries_inheriting = ? WHERE id = ?", inheriting, contact.value());
	}

	void setParent(ContactId contact, BookId book) {
		this.changes.note(List.of(contact));
		change("UPDATE acl_object_identity SET parent_object = ? WHERE id = ?", book.value(), contact.value());
	}

	void setOwner(BookId book, Recipient owner) {
		change("UPDATE acl_object_identity SET owner_sid = ? WHERE id = ?", owner.sid(), book.value());
	}

	void delete(List<? extends ObjectId> ids) {
		this.changes.note(ids);
		this.batches.batchUpdate("DELETE FROM acl_object_identity WHERE id = ?",
				ids.stream().map((id) -> new Object[] { id.value() }).toList());
		this.cache.clear();
	}

	List<ContactId> privateContacts(BookId book) {
		return this.jdbc
			.sql("SELECT id FROM acl_object_identity WHERE parent_object = ? AND entries_inheriting = FALSE")
			.param(book.value())
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	List<ContactId> contactsWithEntry(BookId book, Recipient recipient) {
		return this.jdbc.sql("""
				SELECT o.id FROM acl_entry e JOIN acl_object_identity o ON o.id = e.acl_object_identity
				WHERE e.sid = ? AND e.object_id_class = ? AND e.mask = 1 AND o.parent_object = ?""")
			.params(recipient.sid(), ContactId.CLASS_ID, book.value())
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	Instant now() {
		return this.jdbc.sql("SELECT " + AclSql.NOW).query(OffsetDateTime.class).single().toInstant();
	}

	private void change(String sql, Object... params) {
		this.jdbc.sql(sql).params(params).update();
		this.cache.clear();
	}

}
