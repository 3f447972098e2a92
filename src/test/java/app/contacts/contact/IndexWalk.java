package app.contacts.contact;

import java.util.List;

import app.contacts.access.ContactId;
import app.contacts.access.Sids;
import app.contacts.testing.TestApp;

/** Reads a list as a long one is read, however short it is. */
public final class IndexWalk {

	private IndexWalk() {
	}

	public static List<ContactId> of(TestApp app, ContactQuery query, Sids sids) {
		return new PageSql(app.jdbc(), query, sids, app.bean(ContactLists.class).readableBooks(sids)).walk("c.id")
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

}
