package app.contacts.contact;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.attachment.Attachments;
import app.contacts.card.Card;
import app.contacts.support.Batches;
import app.contacts.support.Problem;

/** Reads single contacts and their cards. Nothing here checks access; the services do. */
@Repository
public class Contacts {

	private static final String SELECT = "SELECT " + ContactRow.COLUMNS + " FROM ";

	/** Cards can be long, so they are read a few megabytes at a time. */
	private static final int CHARACTERS_PER_READ = 4_000_000;

	private final JdbcClient jdbc;

	private final Attachments attachments;

	Contacts(JdbcClient jdbc, Attachments attachments) {
		this.jdbc = jdbc;
		this.attachments = attachments;
	}

	/** The contact, unless it is unknown or in the trash. */
	public ContactRow get(ContactId id) {
		return this.jdbc.sql(SELECT + "contact c WHERE c.id = ? AND c.state + 0 = 0")
			.param(id.value())
			.query(ContactRow::map)
			.optional()
			.orElseThrow(Problem::notFound);
	}

	/** Those that are in use, by name. */
	public List<ContactRow> findAll(Collection<ContactId> ids) {
		return this.jdbc.sql(SELECT + ContactRow.BY_IDS + " WHERE COALESCE(c.state, 1) = 0 ORDER BY c.sort_key, c.id")
			.param("ids", ids.stream().distinct().map(ContactId::value).toArray(Long[]::new))
			.query(ContactRow::map)
			.list();
	}

	/**
	 * The book's contacts with one of these UIDs that the holder of the SIDs can read.
	 */
	public List<ContactRow> withUids(BookId book, Collection<String> uids, Sids sids) {
		return this.jdbc
			.sql(SELECT + "UNNEST(CAST(:uids AS VARCHAR ARRAY)) wanted (uid) LEFT JOIN contact c ON c.uid = wanted.uid"
					+ " WHERE CASE WHEN c.book_id = :book AND c.state = 0 THEN " + AclSql.allows("c.id", Right.READ)
					+ " ELSE FALSE END ORDER BY c.id")
			.param("uids", uids.stream().distinct().toArray(String[]::new))
			.param("book", book.value())
			.param("sids", sids.ids())
			.query(ContactRow::map)
			.list();
	}

	public Card card(ContactId id) {
		return Card.parse(this.attachments.attach(id, stored(id)));
	}

	/** For showing: it lacks its photo and other large files. */
	public Card cardWithoutFiles(ContactId id) {
		return Card.parse(Attachments.leaveOut(stored(id)));
	}

	/** Hands over each row's whole vCard, in order, without holding them all at once. */
	public void forEachCard(List<ContactRow> rows, BiConsumer<ContactRow, String> consumer) {
		forEachStored(rows, (row, text) -> consumer.accept(row, this.attachments.attach(row.id(), text)));
	}

	/** Like {@link #forEachCard}, but reads no photo. */
	public void forEachCardWithoutFiles(List<ContactRow> rows, BiConsumer<ContactRow, String> consumer) {
		forEachStored(rows, (row, text) -> consumer.accept(row, Attachments.leaveOut(text)));
	}

	private String stored(ContactId id) {
		return this.jdbc.sql("SELECT vcard FROM contact_card WHERE contact_id = ?")
			.param(id.value())
			.query(String.class)
			.optional()
			.orElseThrow(Problem::notFound);
	}

	private void forEachStored(List<ContactRow> rows, BiConsumer<ContactRow, String> consumer) {
		for (List<ContactRow> some : Batches.of(rows, rows.size(), CHARACTERS_PER_READ, ContactRow::cardSize)) {
			Map<Long, String> cards = new HashMap<>();
			this.jdbc.sql("""
					SELECT listed.id, (SELECT k.vcard FROM contact_card k WHERE k.contact_id = listed.id)
					FROM UNNEST(CAST(? AS BIGINT ARRAY)) listed (id)""")
				.param(some.stream().map((row) -> row.id().value()).toArray(Long[]::new))
				.query((RowCallbackHandler) (row) -> cards.put(row.getLong(1), row.getString(2)));
			some.forEach((row) -> Optional.ofNullable(cards.get(row.id().value()))
				.ifPresent((card) -> consumer.accept(row, card)));
		}
	}

}
