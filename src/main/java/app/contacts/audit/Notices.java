package app.contacts.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.settings.Settings;
import app.contacts.support.Chore;
import app.contacts.support.Timestamps;

/**
 * Tells users when an administrator has opened a way to their contacts. A notice joins
 * the caller's transaction, and stays until its user dismisses it.
 */
@Repository
public class Notices implements Chore {

	private static final String GROUPED = """
			SELECT MAX(id) AS id, message, MAX(happened_at) AS happened_at, COUNT(*) AS times FROM account_notice
			WHERE account_id = ? AND dismissed = ? GROUP BY message, personal ORDER BY personal DESC, 1 DESC LIMIT ?""";

	private final JdbcClient jdbc;

	private final Settings settings;

	Notices(JdbcClient jdbc, Settings settings) {
		this.jdbc = jdbc;
		this.settings = settings;
	}

	/**
	 * Tells of something that was done to the account itself.
	 * @param deed completes "The administrator NAME"
	 */
	public void tellUser(long account, String deed) {
		insert(Set.of(account), deed, true);
	}

	/** The same, for what was not done to these accounts themselves. */
	public void tellOthers(Set<Long> accounts, String deed) {
		insert(accounts, deed, false);
	}

	/**
	 * Who answers for what is shared with these SIDs: those named as its managers, and
	 * its book's owner. The result may hold groups, which are told nothing.
	 */
	public Set<Long> sharingWith(List<Long> sids) {
		return this.jdbc.sql("""
				SELECT m.sid FROM acl_entry e
				JOIN acl_entry m ON m.acl_object_identity = e.acl_object_identity AND m.mask = 16 AND m.granting
				WHERE e.sid IN (:sids) AND e.mask = 1 AND e.granting
				UNION SELECT book.owner_sid FROM acl_entry e
				JOIN acl_object_identity o ON o.id = e.acl_object_identity
				JOIN acl_object_identity book ON book.id = o.parent_object
				WHERE e.sid IN (:sids) AND e.mask = 1 AND e.granting""")
			.param("sids", sids)
			.query((row, number) -> row.getLong(1))
			.set();
	}

	/** Equal notices come as one, with their number. */
	public List<AccountNotice> of(long account, boolean dismissed, int limit) {
		return this.jdbc.sql(GROUPED).params(account, dismissed, limit).query(Notices::map).list();
	}

	/** The first two that are open, without counting: every page asks for them. */
	public List<AccountNotice> foremost(long account) {
		return this.jdbc.sql("""
				SELECT id, message, happened_at, 1 AS times FROM account_notice
				WHERE account_id = ? AND dismissed = FALSE ORDER BY personal DESC, id DESC LIMIT 2""")
			.param(account)
			.query(Notices::map)
			.list();
	}

	/**
	 * Leaves newer notices open, since the user has not seen them.
	 * @param alike whether to dismiss only those that read like the notice {@code upTo}
	 */
	public void dismiss(long account, long upTo, boolean alike) {
		this.jdbc
			.sql("UPDATE account_notice SET dismissed = TRUE WHERE account_id = :me AND dismissed = FALSE AND id <= :id"
					+ (alike ? " AND message = (SELECT message FROM account_notice WHERE id = :id AND account_id = :me)"
							: ""))
			.param("me", account)
			.param("id", upTo)
			.update();
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM account_notice WHERE dismissed AND happened_at < ?")
			.param(Timestamps.now().minusDays(this.settings.auditRetentionDays()))
			.update();
	}

	private void insert(Set<Long> accounts, String deed, boolean personal) {
		String administrator = Actor.current().username();
		for (long account : accounts) {
			this.jdbc.sql("""
					INSERT INTO account_notice (account_id, happened_at, message, personal)
					SELECT id, ?, ?, ? FROM account WHERE id = ? AND username <> ?""")
				.params(Timestamps.now(), "The administrator " + administrator + " " + deed + ".", personal, account,
						administrator)
				.update();
		}
	}

	private static AccountNotice map(ResultSet row, int number) throws SQLException {
		return new AccountNotice(row.getLong("id"), row.getString("message"), Timestamps.read(row, "happened_at"),
				row.getInt("times"));
	}

}
