package app.contacts.transfer;

import java.util.Objects;
import java.util.function.Supplier;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.BookId;
import app.contacts.database.RowLocks;
import app.contacts.database.WaitingLines;

/**
 * Lets one import at a time into a book, since each must see what the one before brought.
 */
@Repository
class ImportTurns {

	private final JdbcClient jdbc;

	private final RowLocks locks;

	private final WaitingLines lines;

	private final TransactionTemplate transactions;

	ImportTurns(JdbcClient jdbc, RowLocks locks, WaitingLines lines, TransactionTemplate transactions) {
		this.jdbc = jdbc;
		this.locks = locks;
		this.lines = lines;
		this.transactions = transactions;
	}

	/** Runs the import once, in one transaction. */
	<T> T take(BookId book, Supplier<T> work) {
		this.jdbc.sql("""
				INSERT INTO import_turn (id) SELECT id FROM book b
				WHERE id = ? AND NOT EXISTS (SELECT 1 FROM import_turn t WHERE t.id = b.id) ON CONFLICT DO NOTHING""")
			.param(book.value())
			.update();
		return Objects.requireNonNull(this.lines.run(() -> this.transactions.execute((transaction) -> {
			this.locks.lock("import_turn", book.value());
			this.lines.stopRepeating();
			return work.get();
		})));
	}

}
