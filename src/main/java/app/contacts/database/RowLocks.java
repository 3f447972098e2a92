package app.contacts.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.Assert;

import app.contacts.settings.Settings;

/**
 * Locks rows until the transaction ends, and leaves the waiting to {@link WaitingLines}.
 */
@Repository
public class RowLocks {

	private final JdbcClient jdbc;

	private final WaitingLines lines;

	private final String forUpdate;

	RowLocks(JdbcClient jdbc, WaitingLines lines, Settings settings) {
		this.jdbc = jdbc;
		this.lines = lines;
		// On PostgreSQL the plain form would also block foreign key checks.
		this.forUpdate = settings.isPostgres() ? " FOR NO KEY UPDATE" : " FOR UPDATE";
	}

	/**
	 * A row that does not exist is no failure.
	 * @param table a constant; its key is the column {@code id}
	 */
	public void lock(String table, long id) {
		Assert.state(TransactionSynchronizationManager.isActualTransactionActive(), "A lock needs a transaction");
		String select = "SELECT id FROM " + table + " WHERE id = ?";
		String row = table + " " + id;
		if (!this.lines.canRepeat()) {
			finds(select + this.forUpdate, id);
		}
		else if (this.lines.othersComeFirst(row)
				|| (!finds(select + this.forUpdate + " SKIP LOCKED", id) && finds(select, id))) {
			throw new WaitingLines.Locked(row);
		}
	}

	private boolean finds(String select, long id) {
		return this.jdbc.sql(select).param(id).query(Long.class).optional().isPresent();
	}

}
