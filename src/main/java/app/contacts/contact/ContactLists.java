package app.contacts.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
		Map<String, Object> params = new HashMap<>(Map.of("sids", sids.ids(), "limit", query.limit()));
		List<String> conditions = new ArrayList<>(List.of("c.state = 0"));
		this.candidates.find(query, sids).ifPresent((ids) -> {
			conditions.add("c.id = ANY(:candidates)");
			params.put("candidates", ids.toArray(Long[]::new));
		});
		if (query.book() != null) {
			conditions.add("c.book_id = :book");
			params.put("book", query.book().value());
		}
		if (query.from() != null) {
			conditions.add("c.sort_key %1$s= :key AND (c.sort_key %1$s :key OR c.id %1$s :id)"
				.formatted(query.backwards() ? "<" : ">"));
			params.put("key", query.from().sortKey());
			params.put("id", query.from().id());
		}
		query.search().clauses().forEach((clause) -> conditions.add(matches(clause, params)));
		conditions.add(AclSql.allows("c.id", Right.READ));
		if (query.sharedOnly()) {
			conditions.add("NOT " + AclSql.allows("c.book_id", Right.READ));
		}
		return this.jdbc
			.sql("SELECT " + ContactRow.COLUMNS + " FROM contact c WHERE " + String.join(" AND ", conditions)
					+ " ORDER BY " + order(query) + " LIMIT :limit")
			.params(params)
			.query(ContactRow::map)
			.list();
	}

	/** How many contacts of each of these books are readable. */
	public Map<BookId, Long> counts(List<BookId> books, Sids sids) {
		Map<BookId, Long> counts = new LinkedHashMap<>();
		books.forEach((book) -> counts.put(book, 0L));
		this.jdbc
			.sql("SELECT c.book_id, COUNT(*) FROM contact c WHERE c.book_id = ANY(:books) AND c.state = 0 AND "
					+ AclSql.allows("c.id", Right.READ) + " GROUP BY c.book_id")
			.param("books", books.stream().map(BookId::value).toArray(Long[]::new))
			.param("sids", sids.ids())
			.query((RowCallbackHandler) (row) -> counts.put(new BookId(row.getLong(1)), row.getLong(2)));
		return counts;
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
	private static String order(ContactQuery query) {
		return Stream.of("c.book_id", "c.state", "c.sort_key", "c.id")
			.skip((query.book() != null) ? 0 : 1)
			.map((column) -> query.backwards() ? column + " DESC" : column)
			.collect(Collectors.joining(", "));
	}

}
