package app.contacts.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.access.AclSql;
import app.contacts.access.Exposure;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.search.Search;

/** The ways to fetch one page of one reader's list. All give the same rows. */
final class PageSql {

	private static final int SAMPLE = 500;

	private static final int ENOUGH_IN_SAMPLE = 2;

	private static final String NAMED = AclSql.names("c.id");

	private final JdbcClient jdbc;

	private final ContactQuery query;

	private final Map<String, Object> params;

	private final List<String> searched;

	PageSql(JdbcClient jdbc, ContactQuery query, Sids sids, Long[] readableBooks) {
		this.jdbc = jdbc;
		this.query = query;
		this.params = new HashMap<>(Map.of("sids", sids.ids(), "books", readableBooks, "me", sids.user(), "tag",
				query.narrowing().tagKey()));
		if (query.book() != null) {
			this.params.put("book", query.book().value());
		}
		if (query.from() != null) {
			this.params.put("key", query.order().valueAt(query.from()));
			this.params.put("id", query.from().id());
		}
		this.searched = query.search().clauses().stream().map(this::matches).toList();
	}

	/**
	 * Reads the index of the order until the page is full, and only then the rows.
	 * @param granted all contacts that name the reader, to spare a look at each access
	 * list on the way
	 */
	JdbcClient.StatementSpec walk(String columns, Optional<Long[]> granted) {
		granted.ifPresent((ids) -> this.params.put("granted", ids));
		return rows(columns, select("c.id", "contact c", range(), granted.isPresent() ? "c.id = ANY(:granted)" : NAMED,
				indexOrder()));
	}

	/** Fetches these contacts, and sorts those that qualify. */
	JdbcClient.StatementSpec among(String columns, Long[] candidates) {
		this.params.put("ids", candidates);
		return this.jdbc.sql(select(columns, ContactRow.BY_IDS, "COALESCE(" + range() + ", FALSE)", NAMED, order()))
			.params(this.params);
	}

	/**
	 * The same for far more contacts than a page holds. Sorting them first spares the
	 * decision about all that come after the page.
	 */
	JdbcClient.StatementSpec amongMany(String columns, Long[] candidates) {
		this.params.put("ids", candidates);
		String sorted = "(SELECT c.id, c.book_id, %s%s FROM %s WHERE COALESCE(%s, FALSE) ORDER BY %s LIMIT %d) c"
			.formatted(this.query.order().column(), searchedColumns(), ContactRow.BY_IDS, range(), order(),
					Candidates.MANY);
		return rows(columns, select("c.id", sorted, "TRUE", NAMED, order()));
	}

	/** Whether hardly any of the rows at the start of the walk qualify. */
	boolean walkLooksLong() {
		// One letter matches all along the list, but in runs that a sample can miss.
		if (this.query.search().isOneLetter()) {
			return false;
		}
		return this.jdbc
			.sql("SELECT 1 FROM (SELECT c.id, c.book_id" + searchedColumns() + " FROM contact c WHERE " + range()
					+ " ORDER BY " + indexOrder() + " LIMIT " + SAMPLE + ") c WHERE " + wanted(NAMED) + " LIMIT "
					+ ENOUGH_IN_SAMPLE)
			.params(this.params)
			.query()
			.singleColumn()
			.size() < ENOUGH_IN_SAMPLE;
	}

	private JdbcClient.StatementSpec rows(String columns, String found) {
		return this.jdbc
			.sql("SELECT " + columns + " FROM (" + found + ") found LEFT JOIN contact c ON c.id = found.id ORDER BY "
					+ order())
			.params(this.params);
	}

	private String searchedColumns() {
		return this.searched.isEmpty() ? "" : ", c.words, c.phone_digits";
	}

	/** The limit is no parameter, so that PostgreSQL's one plan is made for it. */
	private String select(String columns, String from, String range, String named, String order) {
		return "SELECT " + columns + " FROM " + from + " WHERE " + range + " AND " + wanted(named) + " ORDER BY "
				+ order + " LIMIT " + this.query.limit();
	}

	private String range() {
		String range = "c.state = 0";
		if (this.query.book() != null) {
			range += " AND c.book_id = :book";
		}
		if (this.query.from() != null) {
			range += " AND %2$s %1$s= :key AND (%2$s %1$s :key OR c.id %1$s :id)".formatted(descends() ? "<" : ">",
					this.query.order().column());
		}
		return range;
	}

	/**
	 * CASE fixes the order: the cheap tests turn most rows away before the decision. For
	 * an EXISTS over a large table, PostgreSQL would first read all its matches.
	 */
	private String wanted(String named) {
		List<String> tests = new ArrayList<>(this.searched);
		tests.add(this.query.sharedOnly() ? "NOT (c.book_id = ANY(:books)) AND " + named
				: "c.book_id = ANY(:books) OR " + named);
		if (!this.query.narrowing().tagKey().isEmpty()) {
			tests.add("(SELECT 1 FROM contact_tag t WHERE t.contact_id = c.id AND t.tag_key = :tag) IS NOT NULL");
		}
		tests.addAll(switch (this.query.narrowing().only()) {
			case ALL -> List.of();
			case FAVOURITES ->
				List.of("EXISTS (SELECT 1 FROM favourite f WHERE f.account_id = :me AND f.contact_id = c.id)");
			case PRIVATE -> List.of(Exposure.isPrivate("c.id"));
			case SHARED_BY_ME -> List.of(Exposure.isSharedWithOthers("c.id"), AclSql.allows("c.id", Right.ADMIN));
		});
		return tests.stream()
			.map((test) -> "WHEN NOT (" + test + ") THEN FALSE ")
			.collect(Collectors.joining("", "CASE ", "ELSE " + AclSql.allows("c.id", Right.READ) + " END"));
	}

	private String matches(Search.Clause clause) {
		Stream<String> words = clause.spellings()
			.stream()
			.map((spelling) -> spelling.stream()
				.map((word) -> "c.words LIKE " + bind("% " + word + "%"))
				.collect(Collectors.joining(" AND ")));
		Stream<String> digits = clause.digits().isEmpty() ? Stream.empty()
				: Stream.of("c.phone_digits LIKE " + bind("%" + clause.digits() + "%"));
		return Stream.concat(words, digits).collect(Collectors.joining(" OR "));
	}

	private String bind(String value) {
		String name = "p" + this.params.size();
		this.params.put(name, value);
		return ":" + name;
	}

	/** H2 walks an index only when the order names its columns from the first one on. */
	private String indexOrder() {
		return (this.query.book() != null) ? order("c.book_id", "c.state") : order("c.state");
	}

	private String order(String... first) {
		return Stream.concat(Stream.of(first), Stream.of(this.query.order().column(), "c.id"))
			.map((column) -> descends() ? column + " DESC" : column)
			.collect(Collectors.joining(", "));
	}

	private boolean descends() {
		return this.query.backwards() == this.query.order().isAlphabetical();
	}

}
