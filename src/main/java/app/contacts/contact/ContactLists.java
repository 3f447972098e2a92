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
import app.contacts.access.Right;
import app.contacts.access.Sids;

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
		Long[] books = this.candidates.readableBooks(sids);
		PageSql sql = new PageSql(this.jdbc, query, sids, books);
		// Nothing narrows a whole book, so there a sample would be wasted.
		boolean narrowable = query.book() == null || !query.search().clauses().isEmpty();
		return this.candidates.find(query, sids, books, Candidates.FEW)
			.or(() -> (narrowable && sql.walkLooksLong()) ? this.candidates.find(query, sids, books, Candidates.MANY)
					: Optional.empty())
			.map(sql::among)
			.orElseGet(sql::walk);
	}

	/**
	 * Ids that include every readable contact, and maybe hidden ones. Empty when there
	 * are too many to list.
	 */
	public Optional<Long[]> inReach(Sids sids) {
		return this.candidates.reachable(sids, this.candidates.readableBooks(sids), Candidates.MANY);
	}

	/**
	 * How many contacts are readable in each of these books, which must be readable. It
	 * counts them all and takes off the hidden ones, so only the exceptions need
	 * deciding.
	 */
	public Map<BookId, Long> counts(List<BookId> books, Sids sids) {
		Map<BookId, Long> counts = new LinkedHashMap<>();
		books.forEach((book) -> counts.put(book, 0L));
		this.jdbc
			.sql("""
					SELECT b.id, (SELECT COUNT(*) FROM contact c WHERE c.book_id = b.id AND c.state = 0)
					FROM book b WHERE b.id = ANY(:books)
					UNION ALL
					SELECT c.book_id, -COUNT(*) FROM (%s) withheld LEFT JOIN contact c ON c.id = withheld.id
					WHERE c.state + 0 = 0 AND NOT %s GROUP BY c.book_id""".formatted(AclSql.withheld(),
					AclSql.allows("withheld.id", Right.READ)))
			.param("books", books.stream().map(BookId::value).toArray(Long[]::new))
			.param("sids", sids.ids())
			.query((RowCallbackHandler) (row) -> {
				long part = row.getLong(2);
				counts.computeIfPresent(new BookId(row.getLong(1)), (book, sum) -> sum + part);
			});
		return counts;
	}

}
