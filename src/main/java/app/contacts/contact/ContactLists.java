package app.contacts.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.search.Search;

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
		Optional<List<Long>> few = this.candidates.find(query, sids, books);
		Map<String, Object> params = new HashMap<>(Map.of("sids", sids.ids(), "books", books, "limit", query.limit()));
		List<String> conditions = new ArrayList<>();
		few.ifPresent((ids) -> {
			conditions.add("c.id = ANY(:candidates)");
			params.put("candidates", ids.toArray(Long[]::new));
		});
		// No index serves "+ 0". H2 would walk all names rather than fetch a few
		// candidates.
		String equals = few.isPresent() ? " + 0 = " : " = ";
		conditions.add("c.state" + equals + "0");
		if (query.book() != null) {
			conditions.add("c.book_id" + equals + ":book");
			params.put("book", query.book().value());
		}
		if (query.from() != null) {
			conditions.add("c.sort_key %1$s= :key AND (c.sort_key %1$s :key OR c.id %1$s :id)"
				.formatted(query.backwards() ? "<" : ">"));
			params.put("key", query.from().sortKey());
			params.put("id", query.from().id());
		}
		conditions.add(wanted(query, params));
		return this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + " FROM contact c WHERE " + String.join(" AND ", conditions)
					+ " ORDER BY " + order(query, few.isEmpty()) + " LIMIT :limit")
			.params(params)
			.query(ContactRow::map)
			.list();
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

	/** CASE fixes the order: the cheap tests turn most rows away before the decision. */
	private static String wanted(ContactQuery query, Map<String, Object> params) {
		String misses = query.search()
			.clauses()
			.stream()
			.map((clause) -> "WHEN NOT (" + matches(clause, params) + ") THEN FALSE ")
			.collect(Collectors.joining());
		String inReach = query.sharedOnly() ? "NOT (c.book_id = ANY(:books)) AND " : "c.book_id = ANY(:books) OR ";
		return "CASE " + misses + "WHEN " + inReach + AclSql.names("c.id") + " THEN "
				+ AclSql.allows("c.id", Right.READ) + " ELSE FALSE END";
	}

	private static String matches(Search.Clause clause, Map<String, Object> params) {
		String words = clause.words()
			.stream()
			.map((word) -> "c.words LIKE " + bind(params, "% " + word + "%"))
			.collect(Collectors.joining(" AND "));
		return clause.digits().isEmpty() ? words
				: "(" + words + " OR c.phone_digits LIKE " + bind(params, "%" + clause.digits() + "%") + ")";
	}

	private static String bind(Map<String, Object> params, String value) {
		String name = "p" + params.size();
		params.put(name, value);
		return ":" + name;
	}

	/** H2 walks an index only when the order names its columns from the first one on. */
	private static String order(ContactQuery query, boolean walking) {
		List<String> index = (query.book() != null) ? List.of("c.book_id", "c.state") : List.of("c.state");
		return Stream.concat(walking ? index.stream() : Stream.empty(), Stream.of("c.sort_key", "c.id"))
			.map((column) -> query.backwards() ? column + " DESC" : column)
			.collect(Collectors.joining(", "));
	}

}
