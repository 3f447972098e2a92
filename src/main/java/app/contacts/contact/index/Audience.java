package app.contacts.contact.index;

import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.access.AclSql;
import app.contacts.access.Right;
import app.contacts.support.Secrets;

/**
 * The contacts of one book whose own access lists let in the same readers. Whoever may
 * read one of them may read all, so counting takes one decision for each audience rather
 * than one for each contact.
 *
 * @param number negative, so that it is no book's; 0 for no audience
 * @param countedIn the book whose counts include them too; 0 for private contacts
 * @param members the SIDs that the lists grant something
 */
public record Audience(long number, long countedIn, List<Long> members) {

	static final Audience NONE = new Audience(0, 0, List.of());

	/**
	 * Selects {@code audience} and {@code book_id} of those that {@code :sids} may read,
	 * and that the counts of the books {@code :books} leave out.
	 */
	public static String beyondBooks() {
		return """
				SELECT named.audience, c.book_id FROM (
				  SELECT DISTINCT m.audience FROM (SELECT id FROM acl_sid WHERE id IN (:sids)) s
				  LEFT JOIN audience_member m ON m.sid = s.id WHERE NOT COALESCE(m.counted_in, 0) = ANY(:books)) named
				LEFT JOIN contact c ON c.id = (SELECT t.contact_id FROM contact_tag t WHERE t.audience = named.audience
				                               ORDER BY t.audience, t.contact_id LIMIT 1)
				WHERE CASE WHEN c.state = 0 THEN %s ELSE FALSE END""".formatted(AclSql.allows("c.id", Right.READ));
	}

	/** From all that a decision to read depends on. */
	static Audience of(long book, boolean inheriting, List<Reader> entries) {
		List<Long> members = entries.stream().filter(Reader::granting).map(Reader::sid).toList();
		if (members.isEmpty()) {
			return NONE;
		}
		String digest = Secrets.sha256(entries.stream()
			.map((entry) -> entry.sid() + " " + entry.granting() + " " + entry.end())
			.sorted()
			.collect(Collectors.joining(",", book + " " + inheriting + " ", "")));
		return new Audience(HexFormat.fromHexDigitsToLong(digest, 0, 16) | Long.MIN_VALUE, inheriting ? book : 0,
				members);
	}

	/** An entry for {@code read}. */
	record Reader(long sid, boolean granting, @Nullable OffsetDateTime end) {
	}

}
