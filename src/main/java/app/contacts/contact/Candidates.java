package app.contacts.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.search.Search;

/**
 * Looks for a short list of contacts that holds every answer to a query. Walking the
 * index of names until a page is full is fast when many rows qualify, and reads the whole
 * table when few do. Each look-up here gives up at a given size, so its cost does not
 * grow with the table.
 */
@Repository
class Candidates {

	/** So few that fetching them all never costs much. */
	static final int FEW = 1_500;

	/** Worth fetching only instead of a long walk. H2's arrays end at 65,536. */
	static final int MANY = 30_000;

	private static final int CLAUSES_TRIED = 3;

	private final JdbcClient jdbc;

	Candidates(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Long[] readableBooks(Sids sids) {
		return this.jdbc
			.sql("SELECT DISTINCT id FROM (" + AclSql.granted(BookId.CLASS_ID) + ") granted WHERE "
					+ AclSql.allows("granted.id", Right.READ))
			.param("sids", sids.ids())
			.query((row, number) -> row.getLong(1))
			.list()
			.toArray(Long[]::new);
	}

	/** Empty when there are more than {@code max}. */
	Optional<Long[]> find(ContactQuery query, Sids sids, Long[] readableBooks, int max) {
		return query.search()
			.clauses()
			.stream()
			.limit(CLAUSES_TRIED)
			.map((clause) -> matching(clause, max))
			.flatMap(Optional::stream)
			.findFirst()
			.or(() -> (query.book() != null) ? Optional.empty()
					: reachable(sids, query.sharedOnly() ? new Long[0] : readableBooks, max));
	}

	private Optional<Long[]> matching(Search.Clause clause, int max) {
		List<Long> ids = new ArrayList<>();
		for (String prefix : clause.termPrefixes()) {
			if (!addUpTo(max, ids,
					this.jdbc
						.sql("SELECT contact_id FROM contact_term WHERE term >= :low AND term < :high LIMIT :limit")
						.param("low", prefix)
						.param("high", successor(prefix)))) {
				return Optional.empty();
			}
		}
		return Optional.of(distinct(ids));
	}

	Optional<Long[]> reachable(Sids sids, Long[] books, int max) {
		List<Long> ids = new ArrayList<>();
		String inBooks = "SELECT id FROM contact WHERE book_id = ANY(:books) AND state + 0 = 0 ORDER BY book_id LIMIT :limit";
		String direct = AclSql.granted(ContactId.CLASS_ID) + " LIMIT :limit";
		boolean few = addUpTo(max, ids, this.jdbc.sql(inBooks).param("books", books))
				&& addUpTo(max, ids, this.jdbc.sql(direct).param("sids", sids.ids()));
		return few ? Optional.of(distinct(ids)) : Optional.empty();
	}

	private static boolean addUpTo(int max, List<Long> ids, JdbcClient.StatementSpec select) {
		ids.addAll(select.param("limit", max + 1 - ids.size()).query((row, number) -> row.getLong(1)).list());
		return ids.size() <= max;
	}

	/** A contact can be found by several terms or entries, and a join would repeat it. */
	private static Long[] distinct(List<Long> ids) {
		return ids.stream().distinct().toArray(Long[]::new);
	}

	/** The first text after all that start with the prefix. */
	private static String successor(String prefix) {
		int last = prefix.codePointBefore(prefix.length());
		return prefix.substring(0, prefix.length() - Character.charCount(last)) + Character.toString(last + 1);
	}

}
