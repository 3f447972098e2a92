package app.contacts.contact;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.index.Audience;

/** Pages of contacts, filtered by {@link AclSql} and sorted in the database. */
@Repository
public class ContactLists {

	private final JdbcClient jdbc;

	private final Candidates candidates;

	ContactLists(JdbcClient jdbc, Candidates candidates) {
		this.jdbc = jdbc;
		this.candidates = candidates;
	}

	public List<ContactRow> page(ContactQuery query, Sids sids) {
		return select(ContactRow.COLUMNS + ", " + query.order().column() + " AS place", query, sids, Candidates.FEW)
			.query((row, number) -> ContactRow.at(query.order().cursor(row), row))
			.list();
	}

	/** The same as {@link #page}, for one that may be very long. */
	public List<ContactId> ids(ContactQuery query, Sids sids) {
		return select("c.id", query, sids, Candidates.MANY).query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	/** Those in use. */
	public Long[] readableBooks(Sids sids) {
		return this.candidates.books(sids, Right.READ);
	}

	private JdbcClient.StatementSpec select(String columns, ContactQuery query, Sids sids, int fetchUpTo) {
		Long[] books = readableBooks(sids);
		PageSql sql = new PageSql(this.jdbc, query, sids, books);
		// Nothing narrows a whole book, so there a sample would be wasted.
		boolean narrowable = fetchUpTo < Candidates.MANY && (query.book() == null || query.isNarrowed());
		return this.candidates.find(query, sids, books, fetchUpTo)
			.or(() -> (narrowable && sql.walkLooksLong()) ? this.candidates.find(query, sids, books, Candidates.MANY)
					: Optional.empty())
			.map((ids) -> (ids.length > fetchUpTo) ? sql.amongMany(columns, ids) : sql.among(columns, ids))
			.orElseGet(
					() -> sql.walk(columns, (query.book() == null) ? this.candidates.granted(sids) : Optional.empty()));
	}

	/**
	 * Ids that include every readable contact, and maybe hidden ones. Empty when there
	 * are too many to list.
	 */
	public Optional<Long[]> inReach(Sids sids) {
		return this.candidates.reachable(sids, readableBooks(sids), Candidates.MANY);
	}

	/** The same, if they are so few that fetching them all beats walking an index. */
	public Optional<Long[]> inSmallReach(Sids sids, Long[] readableBooks) {
		return this.candidates.reachable(sids, readableBooks, Candidates.FEW);
	}

	/** How many contacts are readable in each of these books, which must be readable. */
	public Map<BookId, Long> counts(List<BookId> books, Sids sids) {
		Map<BookId, Long> counts = new LinkedHashMap<>();
		books.forEach((book) -> counts.put(book, 0L));
		this.jdbc.sql("""
				SELECT counted_in, contacts FROM tag_count WHERE counted_in = ANY(:books) AND tag_key = ''
				UNION ALL
				SELECT beyond.book_id, t.contacts FROM (%s) beyond
				LEFT JOIN tag_count t ON t.counted_in = beyond.audience AND t.tag_key = ''
				UNION ALL
				SELECT t.counted_in, -1 FROM (SELECT DISTINCT id FROM (%s) entries) blocking
				LEFT JOIN contact_tag t ON t.contact_id = blocking.id AND t.tag_key = ''
				""".formatted(Audience.beyondBooks(), AclSql.blocking()))
			.param("books", books.stream().map(BookId::value).toArray(Long[]::new))
			.param("sids", sids.ids())
			.query((RowCallbackHandler) (row) -> {
				long part = row.getLong(2);
				counts.computeIfPresent(new BookId(row.getLong(1)), (book, sum) -> sum + part);
			});
		return counts;
	}

}
