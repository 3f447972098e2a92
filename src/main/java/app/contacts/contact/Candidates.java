package app.contacts.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Exposure;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.search.Search;

/**
 * Looks for a short list of contacts that holds every answer to a query. Walking the
 * index of an order until a page is full is fast when many rows qualify, and reads the
 * whole table when few do. Each look-up here gives up at a given size, so its cost does
 * not grow with the table.
 */
@Repository
class Candidates {

	/** So few that fetching them all never costs much. */
	static final int FEW = 1_500;

	/** Worth fetching only instead of a long walk. H2's arrays end at 65,536. */
	static final int MANY = 30_000;

	private static final int COMPARED = 250;

	private static final int CLAUSES_TRIED = 3;

	private final JdbcClient jdbc;

	Candidates(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Long[] books(Sids sids, Right right) {
		return this.jdbc
			.sql("SELECT DISTINCT granted.id FROM (" + AclSql.granted(BookId.CLASS_ID)
					+ ") granted LEFT JOIN book b ON b.id = granted.id WHERE b.deleted_at IS NULL AND "
					+ AclSql.allows("granted.id", right))
			.param("sids", sids.ids())
			.query((row, number) -> row.getLong(1))
			.list()
			.toArray(Long[]::new);
	}

	/** Empty when there are more than {@code max}. */
	Optional<Long[]> find(ContactQuery query, Sids sids, Long[] readableBooks, int max) {
		List<List<JdbcClient.StatementSpec>> sources = new ArrayList<>();
		query.search().clauses().stream().limit(CLAUSES_TRIED).forEach((clause) -> sources.add(matching(clause)));
		sources.addAll(switch (query.narrowing().only()) {
			case ALL -> List.of();
			case FAVOURITES ->
				List.of(List.of(select("SELECT contact_id FROM favourite WHERE account_id = :me", sids)));
			// Only its own list lets anyone read a private contact.
			case PRIVATE -> List.of(List.of(select(
					AclSql.granted(ContactId.CLASS_ID) + " AND " + Exposure.isPrivate("e.acl_object_identity"), sids)));
			case SHARED_BY_ME -> List.of(
					List.of(inBooks(books(sids, Right.ADMIN)),
							select(Exposure.granting(Right.ADMIN, "IN (:sids)"), sids)),
					List.of(select(Exposure.granting(Right.READ, "<> :me"), sids)));
		});
		if (!query.narrowing().tagKey().isEmpty()) {
			sources.add(List.of(select("SELECT contact_id FROM contact_tag WHERE tag_key = :tag", sids).param("tag",
					query.narrowing().tagKey())));
		}
		if (query.book() == null) {
			sources.add(reach(sids, query.sharedOnly() ? new Long[0] : readableBooks));
		}
		return sources.stream().map((source) -> upTo(max, source)).flatMap(Optional::stream).findFirst();
	}

	/** Empty when comparing with them all would cost more than a look at an index. */
	Optional<Long[]> granted(Sids sids) {
		return upTo(COMPARED, List.of(select(AclSql.granted(ContactId.CLASS_ID), sids)));
	}

	Optional<Long[]> reachable(Sids sids, Long[] books, int max) {
		return upTo(max, reach(sids, books));
	}

	private List<JdbcClient.StatementSpec> matching(Search.Clause clause) {
		return clause.termPrefixes()
			.stream()
			.map((prefix) -> this.jdbc
				.sql("SELECT contact_id FROM contact_term WHERE term >= :low AND term < :high LIMIT :limit")
				.param("low", prefix)
				.param("high", successor(prefix)))
			.toList();
	}

	private List<JdbcClient.StatementSpec> reach(Sids sids, Long[] books) {
		return List.of(inBooks(books), select(AclSql.granted(ContactId.CLASS_ID), sids));
	}

	/**
	 * Not "= ANY": when a limit cuts that off, H2 resumes it in the statement's next run.
	 */
	private JdbcClient.StatementSpec inBooks(Long[] books) {
		return this.jdbc.sql("""
				SELECT c.id FROM UNNEST(CAST(:books AS BIGINT ARRAY)) listed (id)
				LEFT JOIN contact c ON c.book_id = listed.id WHERE c.state + 0 = 0 LIMIT :limit""")
			.param("books", books);
	}

	private JdbcClient.StatementSpec select(String sql, Sids sids) {
		return this.jdbc.sql(sql + " LIMIT :limit").param("sids", sids.ids()).param("me", sids.user());
	}

	/** All that these select together. */
	private static Optional<Long[]> upTo(int max, List<JdbcClient.StatementSpec> selects) {
		List<Long> ids = new ArrayList<>();
		return selects.stream().allMatch((select) -> addUpTo(max, ids, select)) ? Optional.of(distinct(ids))
				: Optional.empty();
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
