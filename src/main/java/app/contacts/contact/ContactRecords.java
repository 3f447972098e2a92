package app.contacts.contact;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclWriter;
import app.contacts.access.BookChanges;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.attachment.Attachments;
import app.contacts.attachment.Pictures;
import app.contacts.audit.Actor;
import app.contacts.card.Card;
import app.contacts.card.Photo;
import app.contacts.contact.index.DateIndex;
import app.contacts.contact.index.TagIndex;
import app.contacts.support.Batches;
import app.contacts.support.Timestamps;

/**
 * Writes contacts, their cards, terms and earlier versions. The caller holds the book's
 * {@link BookLock}.
 */
@Repository
public class ContactRecords {

	private static final List<String> DERIVED = List.of("uid", "name", "sort_key", "organization", "email", "phone",
			"has_photo", "card_size", "words", "phone_digits", "match_keys", "match_text", "family_key",
			"organization_key");

	private static final String INSERT = "INSERT INTO contact (" + String.join(", ", DERIVED)
			+ ", updated_at, updated_by, id, book_id) VALUES (" + "?, ".repeat(DERIVED.size()) + "?, ?, ?, ?)";

	private static final String SET_DERIVED = "UPDATE contact SET " + String.join(" = ?, ", DERIVED) + " = ?";

	private static final String UPDATE = SET_DERIVED
			+ ", updated_at = ?, updated_by = ?, version = version + 1 WHERE id = ?";

	private static final long CHARACTERS_PER_DELETE = 32_000_000;

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	private final Terms terms;

	private final Attachments attachments;

	private final Pictures pictures;

	private final TagIndex tags;

	private final DateIndex dates;

	private final BookChanges changes;

	ContactRecords(JdbcClient jdbc, JdbcTemplate batches, Terms terms, Attachments attachments, Pictures pictures,
			TagIndex tags, DateIndex dates, BookChanges changes) {
		this.changes = changes;
		this.jdbc = jdbc;
		this.batches = batches;
		this.terms = terms;
		this.attachments = attachments;
		this.pictures = pictures;
		this.tags = tags;
		this.dates = dates;
	}

	/** Stores the cards under ids from {@link AclWriter#createContacts}. */
	public void insert(BookId book, List<ContactId> ids, List<StoredCard> cards) {
		OffsetDateTime now = Timestamps.now();
		String actor = Actor.current().label();
		this.batches.batchUpdate(INSERT,
				IntStream.range(0, cards.size())
					.mapToObj((i) -> values(cards.get(i), now, actor, ids.get(i).value(), book.value()))
					.toList());
		this.batches.batchUpdate("INSERT INTO contact_card (vcard, contact_id) VALUES (?, ?)", texts(ids, cards));
		derive(ids, cards);
	}

	/**
	 * For an upgrade: derives from stored cards what {@link #insert} would, and keeps
	 * their versions. Nothing of what {@link #derive} writes may exist yet.
	 */
	void deriveAnew(List<ContactId> ids, List<StoredCard> cards) {
		this.batches.batchUpdate(SET_DERIVED + " WHERE id = ?",
				IntStream.range(0, cards.size()).mapToObj((i) -> values(cards.get(i), ids.get(i).value())).toList());

		derive(ids, cards);
	}

	private List<Object[]> texts(List<ContactId> ids, List<StoredCard> cards) {
		return IntStream.range(0, cards.size())
			.mapToObj((i) -> new Object[] { this.attachments.detach(ids.get(i), cards.get(i).card().text()),
					ids.get(i).value() })
			.toList();
	}

	/** Fills the tables that follow from the cards. */
	private void derive(List<ContactId> ids, List<StoredCard> cards) {
		Map<ContactId, Set<String>> index = new LinkedHashMap<>();
		Map<ContactId, Card> byId = new LinkedHashMap<>();
		for (int i = 0; i < cards.size(); i++) {
			ContactId id = ids.get(i);
			index.put(id, cards.get(i).keys().terms());
			byId.put(id, cards.get(i).card());
			cards.get(i).card().photo().ifPresent((photo) -> this.pictures.add(id, photo));
		}
		this.terms.add(index);
		this.tags.add(byId);
		this.dates.add(byId);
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
		this.changes.note(List.of(row.id()));
		this.jdbc
			.sql("""
					INSERT INTO contact_version (contact_id, version, vcard, replaced_at, replaced_by, changed_fields, merged_from)
					VALUES (?, ?, (SELECT vcard FROM contact_card WHERE contact_id = ?), ?, ?, ?, ?)""")
			.params(id, row.version(), id, now, actor, String.join(", ", next.card().changedSince(current)))
			.param(7, (mergedFrom != null) ? mergedFrom.value() : null)
			.update();
		this.terms.replace(row.id(), next.keys().terms());
		this.jdbc.sql(UPDATE).params(values(next, now, actor, id)).update();
		this.jdbc.sql("UPDATE contact_card SET vcard = ? WHERE contact_id = ?")
			.params(this.attachments.detach(row.id(), next.card().text()), id)
			.update();
		this.tags.put(Map.of(row.id(), next.card()));
		this.dates.put(Map.of(row.id(), next.card()));
		Optional<Photo> photo = next.card().photo();
		if (!photo.equals(current.photo())) {
			this.pictures.remove(row.id());
			photo.ifPresent((changed) -> this.pictures.add(row.id(), changed));
		}
		return true;
	}

	void setBook(ContactId id, BookId book) {
		this.changes.note(List.of(id));
		this.jdbc.sql("UPDATE contact SET book_id = ? WHERE id = ?").params(book.value(), id.value()).update();
		this.tags.recount(id);
	}

	public void moveToTrash(ContactId id) {
		this.changes.note(List.of(id));
		this.jdbc.sql("UPDATE contact SET state = 1, deleted_at = ? WHERE id = ?")
			.params(Timestamps.now(), id.value())
			.update();
		this.tags.recount(id);
	}

	public void takeFromTrash(ContactId id) {
		this.changes.note(List.of(id));
		this.jdbc.sql("UPDATE contact SET state = 0, deleted_at = NULL WHERE id = ?").param(id.value()).update();
		this.tags.recount(id);
	}

	/**
	 * Contacts that were deleted on their own stay deleted when their book comes back.
	 */
	public void followBook(BookId book, boolean toTrash) {
		this.changes.noteAll();
		this.jdbc.sql("UPDATE contact SET state = ? WHERE book_id = ? AND state = ?")
			.params(toTrash ? 2 : 0, book.value(), toTrash ? 0 : 2)
			.update();
	}

	/** The first of these contacts: as many as one short transaction can delete. */
	public List<ContactId> deletableAtOnce(List<ContactId> ids) {
		Map<Long, Long> sizes = new HashMap<>();
		this.jdbc.sql("SELECT id, card_size FROM contact WHERE id = ANY(?)")
			.param(ids.stream().map(ContactId::value).toArray(Long[]::new))
			.query((RowCallbackHandler) (row) -> sizes.put(row.getLong(1), row.getLong(2)));
		return ids.isEmpty() ? ids
				: Batches.of(ids, ids.size(), CHARACTERS_PER_DELETE, (id) -> sizes.getOrDefault(id.value(), 0L)).get(0);
	}

	/** For good, with cards, files and history. */
	public void delete(List<ContactId> ids) {
		this.terms.removeAll(ids);
		this.tags.remove(ids);
		this.dates.remove(ids);
		this.attachments.deleteAll(ids);
		this.batches.batchUpdate("DELETE FROM contact WHERE id = ?",
				ids.stream().map((id) -> new Object[] { id.value() }).toList());
	}

	private static Object[] values(StoredCard card, Object... more) {
		return Stream.concat(card.columns().stream(), Arrays.stream(more)).toArray();
	}

}
