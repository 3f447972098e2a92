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
import app.contacts.access.ContactId;
import app.contacts.access.Exposure;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.contact.ContactLists;
import app.contacts.search.Tags;
import app.contacts.support.SortKeys;

/**
 * Counts without reading the contacts. It adds up the stored counts of the readable
 * books, takes off the contacts that block the reader, and adds those that only a grant
 * of their own lets the reader see. One statement does all three, so that they agree.
 */
@Repository
class TagCounts {

	private static final String SELECT = """
			SELECT tag_key, MIN(name) AS name, SUM(contacts) AS contacts, SUM(grants) AS grants FROM (
			  SELECT tag_key, name, SUM(contacts) AS contacts, SUM(grants) AS grants FROM (
			    SELECT tag_key, name, contacts, 0 AS grants FROM tag_count WHERE book_id = ANY(:books)
			    UNION ALL
			    SELECT t.tag_key, t.name, -1, 0 FROM (SELECT DISTINCT id FROM (%s) entries) blocking
			    LEFT JOIN contact_tag t ON t.contact_id = blocking.id WHERE t.counted_in = ANY(:books)
			    UNION ALL
			    SELECT t.tag_key, t.name,
			           CASE WHEN t.counted_in = ANY(:books) THEN 0 WHEN granted.state = 0 THEN 1 ELSE 0 END, granted.grants
			    FROM (SELECT id, COUNT(*) AS grants, MIN((SELECT c.state FROM contact c WHERE c.id = entries.id)) AS state
			          FROM (%s AND %s LIMIT :maxGrants) entries GROUP BY id) granted
			    LEFT JOIN contact_tag t ON t.contact_id = granted.id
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
	 * @param maxGrants how many grants on single contacts to follow
	 */
	Census count(Sids sids, @Nullable BookId book, String pinned, int maxTags, int maxGrants) {
		String granted = (book != null) ? Exposure.privateInBook() : AclSql.granted(ContactId.CLASS_ID);
		Map<TagCount, Long> grants = new HashMap<>();
		this.jdbc
			.sql(SELECT.formatted(AclSql.blocking(), granted,
					AclSql.allows((book != null) ? "o.id" : "e.acl_object_identity", Right.READ)))
			.param("books", (book != null) ? new Long[] { book.value() } : this.lists.readableBooks(sids))
			.param("book", (book != null) ? book.value() : null)
			.param("sids", sids.ids())
			.param("pinned", Tags.key(pinned))
			.param("maxGrants", maxGrants)
			.param("limit", maxTags + 1)
			.query((RowCallbackHandler) (row) -> grants
				.put(new TagCount(row.getString("name"), row.getLong("contacts")), row.getLong("grants")));
		TagCount all = grants.keySet()
			.stream()
			.filter((tag) -> tag.name().isEmpty())
			.findFirst()
			.orElse(new TagCount("", 0));
		boolean exact = Objects.requireNonNullElse(grants.remove(all), 0L) < maxGrants;
		return new Census(book, all.count(), byName(grants.keySet()), exact);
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
