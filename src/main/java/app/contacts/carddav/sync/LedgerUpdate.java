package app.contacts.carddav.sync;

/** Numbers the changes that one transaction makes to a ledger that it has locked. */
public final class LedgerUpdate {

	private final SyncState state;

	private long last;

	LedgerUpdate(SyncState state) {
		this.state = state;
		this.last = state.step();
	}

	public SyncState state() {
		return this.state;
	}

	long collection() {
		return this.state.id();
	}

	long next() {
		return ++this.last;
	}

	long last() {
		return this.last;
	}

}
