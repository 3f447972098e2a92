package app.contacts.carddav;

/** Numbers the changes that one transaction makes to a ledger that it has locked. */
final class Step {

	private final SyncState state;

	private long last;

	Step(SyncState state) {
		this.state = state;
		this.last = state.step();
	}

	SyncState state() {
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
