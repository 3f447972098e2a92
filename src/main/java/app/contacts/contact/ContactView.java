package app.contacts.contact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Rights;

/**
 * A contact with what the caller may do with it.
 *
 * @param bookReadable whether the caller may be told which book it is in
 */
public record ContactView(ContactRow row, Rights rights, boolean bookReadable) implements Guarded {

	/** Views for the caller, with all ACLs loaded together. */
	public static List<ContactView> of(List<ContactRow> rows, Permissions permissions) {
		permissions.prepare(rows);
		Map<BookId, Boolean> readable = new HashMap<>();
		return rows.stream()
			.map((row) -> new ContactView(row, permissions.on(row.id()),
					readable.computeIfAbsent(row.book(), (book) -> permissions.allow(book, Right.READ))))
			.toList();
	}

	@Override
	public ContactId id() {
		return this.row.id();
	}

}
