package app.contacts.history;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Account;

/**
 * Merges that were taken back. The versions from the merge until then still hold details
 * of the other contact, and so are only for those who may read that one.
 */
@Repository
class UndoneMerges {

	private final JdbcClient jdbc;

	private final Permissions permissions;

	UndoneMerges(JdbcClient jdbc, Permissions permissions) {
		this.jdbc = jdbc;
		this.permissions = permissions;
	}

	/** The contact is about to go from its {@code current} version back to this one. */
	void noteReturnTo(ContactId id, int version, int current) {
		this.jdbc.sql("""
				UPDATE contact_version SET undone_through = ? WHERE contact_id = ? AND version >= ?
				AND EXISTS (SELECT 1 FROM contact other WHERE other.id = merged_from)""")
			.params(current, id.value(), version)
			.update();
	}

	/** The contact, which may have been merged into another, is back from the trash. */
	void noteRestored(ContactId other) {
		this.jdbc
			.sql("""
					UPDATE contact_version SET undone_through = (SELECT kept.version FROM contact kept WHERE kept.id = contact_id)
					WHERE merged_from = ? AND undone_through IS NULL""")
			.param(other.value())
			.update();
	}

	/**
	 * Once the other contact is gone for good, they are left to whoever took the merge
	 * back.
	 */
	List<Span> withheldFromCaller(ContactId id) {
		String me = Account.current().username();
		return this.jdbc.sql("""
				SELECT m.version, m.undone_through, m.merged_from,
					EXISTS (SELECT 1 FROM contact other WHERE other.id = m.merged_from) AS present,
					(SELECT u.replaced_by FROM contact_version u
						WHERE u.contact_id = m.contact_id AND u.version = m.undone_through) AS undone_by
				FROM contact_version m WHERE m.contact_id = ? AND m.undone_through IS NOT NULL""")
			.param(id.value())
			.query((row, number) -> new Span(row.getInt("version"), row.getInt("undone_through"),
					new ContactId(row.getLong("merged_from")),
					!row.getBoolean("present") && me.equals(row.getString("undone_by"))))
			.list()
			.stream()
			.filter((span) -> !span.leftToCaller() && !this.permissions.allow(span.other(), Right.READ))
			.toList();
	}

	/** The versions after {@code before}, up to and with {@code last}. */
	record Span(int before, int last, ContactId other, boolean leftToCaller) {

		boolean holds(int version) {
			return version > this.before && version <= this.last;
		}

	}

}
