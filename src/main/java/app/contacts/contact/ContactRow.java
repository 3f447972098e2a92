package app.contacts.contact;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.support.Timestamps;

/**
 * What a list knows about a contact without reading its card.
 *
 * @param cardSize the length of the stored vCard, in characters
 * @param version starts at 1 and rises whenever the card changes
 * @param deletedAt when it went to the trash by itself; null otherwise
 */
public record ContactRow(ContactId id, BookId book, String bookName, String uid, String name, String organization,
		String email, String phone, boolean hasPhoto, int cardSize, int version, Cursor cursor,
		OffsetDateTime updatedAt, String updatedBy, @Nullable OffsetDateTime deletedAt) implements Guarded {

	/** The columns behind this record, for a query whose contact table is {@code c}. */
	public static final String COLUMNS = """
			c.id, c.book_id, (SELECT b.name FROM book b WHERE b.id = c.book_id) AS book_name, c.uid, c.name,
			c.organization, c.email, c.phone, c.has_photo, c.card_size, c.version, c.sort_key, c.updated_at,
			c.updated_by, c.deleted_at""";

	/**
	 * The contacts of a long array {@code :ids}, as {@code c}. With "= ANY", H2 would
	 * compare each row with the whole array. A condition on {@code c} belongs inside
	 * COALESCE, or the database may start from the contacts.
	 */
	public static final String BY_IDS = "UNNEST(CAST(:ids AS BIGINT ARRAY)) listed (id) LEFT JOIN contact c ON c.id = listed.id";

	private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{2,4}\\.,?");

	public static ContactRow map(ResultSet row, int number) throws SQLException {
		return at(Cursor.at(row.getBytes("sort_key"), row.getLong("id")), row);
	}

	static ContactRow at(Cursor cursor, ResultSet row) throws SQLException {
		long id = row.getLong("id");
		return new ContactRow(new ContactId(id), new BookId(row.getLong("book_id")), row.getString("book_name"),
				row.getString("uid"), row.getString("name"), row.getString("organization"), row.getString("email"),
				row.getString("phone"), row.getBoolean("has_photo"), row.getInt("card_size"), row.getInt("version"),
				cursor, Timestamps.read(row, "updated_at"), row.getString("updated_by"),
				Timestamps.readOptional(row, "deleted_at"));
	}

	/**
	 * For an avatar: the first letters of the first and the last word, but not of "Dr.".
	 */
	public String initials() {
		List<String> letters = Arrays.stream(this.name.split(" ", -1))
			.filter((word) -> !word.isEmpty() && Character.isLetterOrDigit(word.codePointAt(0)))
			.filter((word) -> !ABBREVIATION.matcher(word).matches() || word.equals(this.name))
			.map((word) -> Character.toString(word.codePointAt(0)).toUpperCase(Locale.ROOT))
			.toList();
		return letters.isEmpty() ? "?" : letters.get(0) + ((letters.size() > 1) ? letters.get(letters.size() - 1) : "");
	}

	public String title() {
		return this.name.isEmpty() ? "(no name)" : this.name;
	}

}
