package app.contacts.book;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclSql;
import app.contacts.access.BookId;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.support.Problem;
import app.contacts.support.SortKeys;
import app.contacts.support.Timestamps;

/** The book table. */
@Repository
public class Books {

	private static final String SELECT = """
			SELECT b.id, b.name, b.personal, b.deleted_at, o.revision, owner.sid AS owner
			FROM %s
			LEFT JOIN acl_object_identity o ON o.id = b.id
			LEFT JOIN acl_sid owner ON owner.id = o.owner_sid
			""";

	private static final String ANY = SELECT.formatted("book b");

	private static final String GRANTED = SELECT.formatted("(SELECT DISTINCT id FROM ("
			+ AclSql.granted(BookId.CLASS_ID) + ") reach) granted LEFT JOIN book b ON b.id = granted.id");

	private final JdbcClient jdbc;

	Books(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** The book, unless it is unknown or in the trash. */
	public Book get(BookId id) {
		return find(id).filter((book) -> book.deletedAt() == null).orElseThrow(Problem::notFound);
	}

	public Optional<Book> find(BookId id) {
		return this.jdbc.sql(ANY + "WHERE b.id = ?").param(id.value()).query(Books::map).optional();
	}

	/** The user's personal book first, then their own, then the others, each by name. */
	public List<Book> allowing(Account account, Right right, int offset, int limit) {
		return this.jdbc.sql(GRANTED + "WHERE b.deleted_at IS NULL AND " + AclSql.allows("b.id", right) + """

				ORDER BY CASE WHEN o.owner_sid <> :me THEN 2 WHEN b.personal THEN 0 ELSE 1 END, b.sort_key, b.id
				LIMIT :limit OFFSET :offset""")
			.param("sids", Sids.of(account).ids())
			.param("me", account.id())
			.param("limit", limit)
			.param("offset", offset)
			.query(Books::map)
			.list();
	}

	public List<Book> inTrash(Sids manager) {
		return this.jdbc
			.sql(GRANTED + "WHERE b.deleted_at IS NOT NULL AND " + AclSql.allows("b.id", Right.ADMIN)
					+ " ORDER BY b.deleted_at DESC")
			.param("sids", manager.ids())
			.query(Books::map)
			.list();
	}

	public List<BookId> trashedBefore(OffsetDateTime time) {
		return this.jdbc.sql("SELECT id FROM book WHERE deleted_at < ?")
			.param(time)
			.query((row, number) -> new BookId(row.getLong(1)))
			.list();
	}

	/** Those in the trash too. */
	List<BookId> ownedBy(Account owner) {
		return this.jdbc.sql(ANY + "WHERE o.owner_sid = ? ORDER BY b.id")
			.param(owner.id())
			.query((row, number) -> new BookId(row.getLong("id")))
			.list();
	}

	void insert(BookId id, String name, boolean personal) {
		this.jdbc.sql("INSERT INTO book (id, name, sort_key, personal) VALUES (?, ?, ?, ?)")
			.params(id.value(), name, SortKeys.of(name), personal)
			.update();
	}

	void rename(BookId id, String name) {
		this.jdbc.sql("UPDATE book SET name = ?, sort_key = ? WHERE id = ?")
			.params(name, SortKeys.of(name), id.value())
			.update();
	}

	void clearPersonal(BookId id) {
		this.jdbc.sql("UPDATE book SET personal = FALSE WHERE id = ?").param(id.value()).update();
	}

	public void setDeleted(BookId id, @Nullable OffsetDateTime time) {
		this.jdbc.sql("UPDATE book SET deleted_at = ? WHERE id = ?").param(time).param(id.value()).update();
	}

	public void delete(BookId id) {
		this.jdbc.sql("DELETE FROM book WHERE id = ?").param(id.value()).update();
	}

	private static Book map(ResultSet row, int number) throws SQLException {
		return new Book(new BookId(row.getLong("id")), row.getString("name"), row.getString("owner"),
				row.getBoolean("personal"), row.getLong("revision"), Timestamps.readOptional(row, "deleted_at"));
	}

}
