package app.contacts.access;

import java.util.function.Supplier;

import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** State that lives as long as the current transaction. */
public final class PerTransaction {

	private PerTransaction() {
	}

	/**
	 * The transaction's object of this type; outside a transaction, a new one each time.
	 * It is held as a synchronization, which Spring suspends and drops with its
	 * transaction.
	 */
	public static <T extends TransactionSynchronization> T get(Class<T> type, Supplier<T> create) {
		if (!TransactionSynchronizationManager.isSynchronizationActive()) {
			return create.get();
		}
		for (TransactionSynchronization synchronization : TransactionSynchronizationManager.getSynchronizations()) {
			if (type.isInstance(synchronization)) {
				return type.cast(synchronization);
			}
		}
		T created = create.get();
		TransactionSynchronizationManager.registerSynchronization(created);
		return created;
	}

}
