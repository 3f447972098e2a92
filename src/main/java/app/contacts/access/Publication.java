package app.contacts.access;

import org.springframework.transaction.support.TransactionSynchronization;

import app.contacts.support.Problem;

/**
 * Lets contacts that were written without their book's lock commit only under it.
 *
 * @param asManager whether their creator managed the book, and so got no entries on them
 */
record Publication(BookId book, boolean asManager, BookLock lock,
		Permissions permissions) implements TransactionSynchronization {

	@Override
	public void beforeCommit(boolean readOnly) {
		this.lock.acquire(this.book, Right.CREATE);
		if (this.permissions.allow(this.book, Right.ADMIN) != this.asManager) {
			throw Problem.conflict(
					"Your role in the address book changed during the import, so nothing was imported. Start it again.");
		}
	}

}
