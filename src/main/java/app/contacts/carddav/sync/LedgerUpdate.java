package app.contacts.carddav.sync;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.jspecify.annotations.Nullable;

import app.contacts.access.ContactId;

/** Numbers the changes that one transaction makes to a ledger that it has locked. */
public final class LedgerUpdate {

	private static final int HASH_MASK = (1 << 23) - 1;

	private final SyncState state;

	/** Contacts that were removed, for {@link GroupLedger}. */
	final List<Long> left = new ArrayList<>();

	/** Contacts that were added or changed. */
	final List<Long> changed = new ArrayList<>();

	/**
	 * The keys of the tags whose group must be sent again; true if older ETags no longer
	 * hold.
	 */
	final Map<String, Boolean> tags = new TreeMap<>();

	/**
	 * Hashes of all names and UIDs, while this fills an empty ledger. They save its
	 * look-ups.
	 */
	private @Nullable BitSet taken;

	private long last;

	LedgerUpdate(SyncState state) {
		this.state = state;
		this.last = state.step();
		this.taken = (state.step() == 0) ? new BitSet() : null;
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

	void noteChanged(ContactId member) {
		if (member.value() > 0) {
			this.changed.add(member.value());
		}
	}

	boolean mayBeTaken(String nameOrUid) {
		return this.taken == null || this.taken.get(nameOrUid.hashCode() & HASH_MASK);
	}

	void noteTaken(String nameOrUid) {
		if (this.taken != null) {
			this.taken.set(nameOrUid.hashCode() & HASH_MASK);
		}
	}

	boolean mayHaveRemovals() {
		return this.taken == null;
	}

	void noteRemoval() {
		this.taken = null;
	}

}
