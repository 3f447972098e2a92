package app.contacts.contact.mark;

import java.util.List;
import java.util.Set;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;

/** Each user's own stars. One on a contact that they have lost waits unseen. */
@Repository
class Favourites {

	private final JdbcClient jdbc;

	Favourites(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Set<ContactId> among(List<ContactId> ids, long account) {
		return this.jdbc.sql("SELECT contact_id FROM favourite WHERE contact_id = ANY(?) AND account_id + 0 = ?")
			.param(ids.stream().map(ContactId::value).toArray(Long[]::new))
			.param(account)
			.query((row, number) -> new ContactId(row.getLong(1)))
			.set();
	}

	void set(ContactId id, long account, boolean favourite) {
		this.jdbc
			.sql(favourite ? "INSERT INTO favourite (account_id, contact_id) VALUES (?, ?) ON CONFLICT DO NOTHING"
					: "DELETE FROM favourite WHERE account_id = ? AND contact_id = ?")
			.params(account, id.value())
			.update();
	}

}
