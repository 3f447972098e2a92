package app.contacts.contact;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.audit.Actor;
import app.contacts.card.Card;
import app.contacts.support.Timestamps;

/**
 * Writes contacts, their cards, terms and earlier versions. The caller holds the book's
 * {@link BookLock}.
 */
@Repository
public class ContactRecords {

	private static final List<String> DERIVED = List.of("uid", "name", "sort_key", "organization", "email", "phone",
			"has_photo", "card_size", "words", "phone_digits", "match_keys", "match_text");

	private static final String INSERT = "INSERT INTO contact (" + String.join(", ", DERIVED)
			+ ", updated_at, updated_by, id, book_id) VALUES (" + "?, ".repeat(DERIVED.size()) + "?, ?, ?, ?)";

	private static final String UPDATE = "UPDATE contact SET " + String.join(" = ?, ", DERIVED)
			+ " = ?, updated_at = ?, updated_by = ?, version = version + 1 WHERE id = ?";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	private final Terms terms;

	ContactRecords(JdbcClient jdbc, JdbcTemplate batches, Terms terms) {
		this.jdbc = jdbc;
		this.batches = batches;
		this.terms = terms;
	}

	/** Stores the cards under ids from {@link AclWriter#createContacts}. */
	public void insert(BookId book, List<ContactId> ids, List<StoredCard> cards) {
		List<Object[]> rows = new ArrayList<>();
		List<Object[]> texts = new ArrayList<>();
		Map<ContactId, Set<String>> index = new LinkedHashMap<>();
		OffsetDateTime now = Timestamps.now();
		String actor = Actor.current().label();
		for (int i = 0; i < cards.size(); i++) {
			StoredCard card = cards.get(i);
			rows.add(values(card, now, actor, ids.get(i).value(), book.value()));
			texts.add(new Object[] { ids.get(i).value(), card.card().text() });
			index.put(ids.get(i), card.keys().terms());
		}
		this.batches.batchUpdate(INSERT, rows);
		this.batches.batchUpdate("INSERT INTO contact_card (contact_id, vcard) VALUES (?, ?)", texts);
		this.terms.add(index);
	}

	/**
	 * Stores the next card and keeps the current one as history.
	 * @param mergedFrom the contact that this change takes in, if it is a merge
	 * @return whether there was anything to record
	 */
	public boolean replace(ContactRow row, Card current, StoredCard next, @Nullable ContactId mergedFrom) {
		if (mergedFrom == null && next.card().text().equals(current.text())) {
			return false;
		}
		OffsetDateTime now = Timestamps.now();
		String actor = Actor.current().label();
		long id = row.id().value();
		this.jdbc
			.sql("""
					INSERT INTO contact_version (contact_id, version, vcard, replaced_at, replaced_by, changed_fields, merged_from)
					VALUES (?, ?, ?, ?, ?, ?, ?)""")
			.params(id, row.version(), current.text(), now, actor, String.join(", ", next.card().changedSince(current)))
			.param(7, (mergedFrom != null) ? mergedFrom.value() : null)
			.update();
		this.terms.replace(row.id(), next.keys().terms());
		this.jdbc.sql(UPDATE).params(values(next, now, actor, id)).update();
		this.jdbc.sql("UPDATE contact_card SET vcard = ? WHERE contact_id = ?").params(next.card().text(), id).update();
		return true;
	}

	void setBook(ContactId id, BookId book) {
		this.jdbc.sql("UPDATE contact SET book_id = ? WHERE id = ?").params(book.value(), id.value()).update();
	}

	public void moveToTrash(ContactId id) {
		this.jdbc.sql("UPDATE contact SET state = 1, deleted_at = ? WHERE id = ?")
			.params(Timestamps.now(), id.value())
			.update();
	}

	public void takeFromTrash(ContactId id) {
		this.jdbc.sql("UPDATE contact SET state = 0, deleted_at = NULL WHERE id = ?").param(id.value()).update();
	}

	/**
	 * Contacts that were deleted on their own stay deleted when their book comes back.
	 */
	public void followBook(BookId book, boolean toTrash) {
		this.jdbc.sql("UPDATE contact SET state = ? WHERE book_id = ? AND state = ?")
			.params(toTrash ? 2 : 0, book.value(), toTrash ? 0 : 2)
			.update();
	}

	/** For good, with cards and history. */
	public void delete(List<ContactId> ids) {
		this.terms.removeAll(ids);
		this.batches.batchUpdate("DELETE FROM contact WHERE id = ?",
				ids.stream().map((id) -> new Object[] { id.value() }).toList());
	}

	private static Object[] values(StoredCard card, Object... more) {
		return Stream.concat(card.columns().stream(), Arrays.stream(more)).toArray();
	}

}
