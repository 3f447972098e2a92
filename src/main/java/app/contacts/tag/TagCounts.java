package app.contacts.tag;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.Sids;
import app.contacts.contact.ContactLists;
import app.contacts.contact.index.Audience;
import app.contacts.search.Tags;
import app.contacts.support.SortKeys;

/**
 * Counts without reading the contacts. It adds up the stored counts of the readable
 * books, takes off the contacts that block the reader, and adds each {@link Audience}
 * that only its own grants let the reader see. One statement does all three, so that they
 * agree.
 */
@Repository
class TagCounts {

	private static final String SELECT = """
			SELECT tag_key, MIN(name) AS name, SUM(contacts) AS contacts, SUM(audiences) AS audiences FROM (
			  SELECT tag_key, name, SUM(contacts) AS contacts, SUM(audiences) AS audiences FROM (
			    SELECT tag_key, name, contacts, 0 AS audiences FROM tag_count WHERE counted_in = ANY(:books)
			    UNION ALL
			    SELECT t.tag_key, t.name, -1, 0 FROM (SELECT DISTINCT id FROM (%s) entries) blocking
			    LEFT JOIN contact_tag t ON t.contact_id = blocking.id WHERE t.counted_in = ANY(:books)
			    UNION ALL
			    SELECT t.tag_key, t.name, t.contacts, 1 FROM (%s LIMIT :maxAudiences) beyond
			    LEFT JOIN tag_count t ON t.counted_in = beyond.audience
			  ) parts GROUP BY tag_key, name HAVING SUM(contacts) > 0 OR tag_key = ''
			) spellings GROUP BY tag_key
			ORDER BY CASE WHEN tag_key = '' OR tag_key = :pinned THEN 0 ELSE 1 END, SUM(contacts) DESC, tag_key LIMIT :limit""";

	private final JdbcClient jdbc;

	private final ContactLists lists;

	TagCounts(JdbcClient jdbc, ContactLists lists) {
		this.jdbc = jdbc;
		this.lists = lists;
	}

	/**
	 * @param book one that the reader can read; null for all their contacts
	 * @param pinned a tag to include however rare it is
	 * @param maxAudiences how many audiences beyond the readable books to add
	 */
	Census count(Sids sids, @Nullable BookId book, String pinned, int maxTags, int maxAudiences) {
		Map<TagCount, Long> audiences = new HashMap<>();
		this.jdbc
			.sql(SELECT.formatted(AclSql.blocking(),
					Audience.beyondBooks() + ((book != null) ? " AND COALESCE(c.book_id, 0) = :book" : "")))
			.param("books", (book != null) ? new Long[] { book.value() } : this.lists.readableBooks(sids))
			.param("book", (book != null) ? book.value() : null)
			.param("sids", sids.ids())
			.param("pinned", Tags.key(pinned))
			.param("maxAudiences", maxAudiences)
			.param("limit", maxTags + 1)
			.query((RowCallbackHandler) (row) -> audiences
				.put(new TagCount(row.getString("name"), row.getLong("contacts")), row.getLong("audiences")));
		TagCount all = audiences.keySet()
			.stream()
			.filter((tag) -> tag.name().isEmpty())
			.findFirst()
			.orElse(new TagCount("", 0));
		boolean exact = Objects.requireNonNullElse(audiences.remove(all), 0L) < maxAudiences;
		return new Census(book, all.count(), byName(audiences.keySet()), exact);
	}

	private static List<TagCount> byName(Set<TagCount> tags) {
		return tags.stream()
			.map((tag) -> Map.entry(SortKeys.of(tag.name()), tag))
			.sorted(Map.Entry.<byte[], TagCount>comparingByKey(Arrays::compareUnsigned)
				.thenComparing((keyed) -> keyed.getValue().name()))
			.map(Map.Entry::getValue)
			.toList();
	}

}
