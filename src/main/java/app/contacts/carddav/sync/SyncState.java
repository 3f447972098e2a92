package app.contacts.carddav.sync;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;

/**
 * One user's ledger for one collection, as it stood when it was read.
 *
 * @param book null for "Shared with me"
 * @param step the number of the latest change
 * @param horizon removals up to this step are forgotten
 */
public record SyncState(long id, long account, @Nullable BookId book, String fingerprint, String mark, long step,
		long horizon) {

	public SyncToken token() {
		return new SyncToken(this.mark, this.step, this.step);
	}

}
