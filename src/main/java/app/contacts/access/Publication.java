package app.contacts.access;

import java.util.Optional;
import java.util.function.Supplier;

import org.springframework.transaction.support.TransactionSynchronization;

import app.contacts.support.Problem;

/**
 * Lets contacts that were written without their book's lock commit only under it.
 *
 * @param given what their creator got on each of them
 * @param due what their creator would get now
 */
record Publication(BookId book, Optional<Grant> given, Supplier<Optional<Grant>> due,
		BookLock lock) implements TransactionSynchronization {

	/** Before those that write under the lock. */
	@Override
	public int getOrder() {
		return HIGHEST_PRECEDENCE;
	}

	@Override
	public void beforeCommit(boolean readOnly) {
		this.lock.acquire(this.book, Right.CREATE);
		if (!this.due.get().equals(this.given)) {
			throw Problem.conflict(
					"Your role in the address book changed during the import, so nothing was imported. Start it again.");
		}
	}

}
