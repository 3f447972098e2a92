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
 * table when few do. Each look-up here gives up at a fixed size, so its cost does not
 * grow with the table.
 */
@Repository
class Candidates {

	static final int MAX = 1_500;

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

	/** Empty when there are too many, and walking is the better way. */
	Optional<List<Long>> find(ContactQuery query, Sids sids, Long[] readableBooks) {
		return query.search()
			.clauses()
			.stream()
			.limit(CLAUSES_TRIED)
			.map(this::matching)
			.flatMap(Optional::stream)
			.findFirst()
			.or(() -> (query.book() != null) ? Optional.empty()
					: reachable(sids, query.sharedOnly() ? new Long[0] : readableBooks));
	}

	private Optional<List<Long>> matching(Search.Clause clause) {
		List<Long> ids = new ArrayList<>();
		for (String prefix : clause.termPrefixes()) {
			if (!addWhileFew(ids,
					this.jdbc
						.sql("SELECT contact_id FROM contact_term WHERE term >= :low AND term < :high LIMIT :limit")
						.param("low", prefix)
						.param("high", successor(prefix)))) {
				return Optional.empty();
			}
		}
		return Optional.of(ids);
	}

	private Optional<List<Long>> reachable(Sids sids, Long[] books) {
		List<Long> ids = new ArrayList<>();
		String inBooks = "SELECT id FROM contact WHERE book_id = ANY(:books) AND state + 0 = 0 ORDER BY book_id LIMIT :limit";
		String direct = AclSql.granted(ContactId.CLASS_ID) + " LIMIT :limit";
		boolean few = addWhileFew(ids, this.jdbc.sql(inBooks).param("books", books))
				&& addWhileFew(ids, this.jdbc.sql(direct).param("sids", sids.ids()));
		return few ? Optional.of(ids) : Optional.empty();
	}

	private static boolean addWhileFew(List<Long> ids, JdbcClient.StatementSpec select) {
		ids.addAll(select.param("limit", MAX + 1 - ids.size()).query((row, number) -> row.getLong(1)).list());
		return ids.size() <= MAX;
	}

	/** The first text after all that start with the prefix. */
	private static String successor(String prefix) {
		int last = prefix.codePointBefore(prefix.length());
		return prefix.substring(0, prefix.length() - Character.charCount(last)) + Character.toString(last + 1);
	}

}
