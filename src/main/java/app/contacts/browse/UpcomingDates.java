package app.contacts.browse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactRow;

/** Reads the dates in the order of the year, from today round to yesterday. */
@Repository
class UpcomingDates {

	private static final int END_OF_YEAR = 1232;

	private final JdbcClient jdbc;

	private final ContactLists lists;

	UpcomingDates(JdbcClient jdbc, ContactLists lists) {
		this.jdbc = jdbc;
		this.lists = lists;
	}

	List<Upcoming> page(LocalDate today, Upcoming.@Nullable Place after, int limit, Sids sids) {
		Long[] books = this.lists.readableBooks(sids);
		return page(today, after, limit, sids, books, this.lists.inSmallReach(sids, books));
	}

	List<Upcoming> page(LocalDate today, Upcoming.@Nullable Place after, int limit, Sids sids, Long[] books,
			Optional<Long[]> few) {
		// As for names: fetch a small reach by id, else walk the index until the page is
		// full.
		String from = few.isPresent()
				? "UNNEST(CAST(:ids AS BIGINT ARRAY)) listed (id) LEFT JOIN contact_date d ON d.contact_id = listed.id"
				: "contact_date d";
		String sql = """
				SELECT d.month_day, d.place, d.since, d.label, %1$s FROM %2$s LEFT JOIN contact c ON c.id = d.contact_id
				WHERE %3$s >= :day AND %3$s < :end
				  AND (%3$s > :day OR d.contact_id > :id OR (d.contact_id = :id AND d.place > :number))
				  AND CASE WHEN c.state = 0 AND (c.book_id = ANY(:books) OR %4$s) THEN %5$s ELSE FALSE END
				ORDER BY d.month_day, d.contact_id, d.place LIMIT :limit""".formatted(ContactRow.COLUMNS, from,
				few.isPresent() ? "d.month_day + 0" : "d.month_day", AclSql.names("c.id"),
				AclSql.allows("c.id", Right.READ));
		int first = today.getMonthValue() * 100 + today.getDayOfMonth();
		List<Upcoming> page = new ArrayList<>();
		BiConsumer<Upcoming.Place, Integer> read = (start, end) -> page.addAll(this.jdbc.sql(sql)
			.params(Map.of("day", start.monthDay(), "id", start.contact(), "number", start.number(), "end", end,
					"limit", limit - page.size(), "books", books, "sids", sids.ids(), "ids", few.orElse(new Long[0])))
			.query((row, number) -> new Upcoming(ContactRow.map(row, number),
					new Upcoming.Place(row.getInt("month_day"), row.getLong("id"), row.getInt("place")),
					row.getInt("since"), row.getString("label"), today))
			.list());
		Upcoming.Place start = (after != null) ? after : new Upcoming.Place(first, 0, 0);
		if (start.monthDay() >= first) {
			read.accept(start, END_OF_YEAR);
			start = new Upcoming.Place(0, 0, 0);
		}
		if (page.size() < limit) {
			read.accept(start, first);
		}
		return page;
	}

}
