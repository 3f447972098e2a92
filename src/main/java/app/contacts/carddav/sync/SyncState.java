package app.contacts.carddav.sync;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;

/**
 * One user's ledger for one collection, as it stood when it was read.
 *
 * @param baseline the text of a {@link Baseline}
 * @param step the number of the latest change
 * @param horizon removals up to this step are forgotten
 * @param groups whether it holds group cards. A device that takes none gets the state
 * without them.
 */
public record SyncState(long id, long account, CollectionId collection, String baseline, String mark, long step,
		long horizon, boolean groups) {

	/** Null for a collection that spans books. */
	public @Nullable BookId book() {
		return this.collection.book();
	}

	public SyncToken token() {
		return new SyncToken(this.mark, this.step, this.step, this.groups);
	}

	public SyncState withGroups(boolean shown) {
		return new SyncState(this.id, this.account, this.collection, this.baseline, this.mark, this.step, this.horizon,
				shown);
	}

}
