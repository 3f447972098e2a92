package app.contacts.database;

import java.util.concurrent.atomic.AtomicLong;

import org.h2.engine.Database;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * H2's file, from its opening to its closing. The one class that works on H2's store
 * directly.
 */
final class EmbeddedFile {

	private static final int WANTED_PERCENT_IN_USE = 80;

	/** Must exceed the largest chunk that H2 writes, or that one would never move. */
	private static final int BYTES_PER_STEP = 32 << 20;

	private final Database database;

	private final MVStore store;

	private final AtomicLong commits = new AtomicLong();

	private long forcedCommits;

	private volatile long writtenAt = System.nanoTime();

	EmbeddedFile(Database database) {
		this.database = database;
		this.store = database.getStore().getMvStore();
	}

	@SuppressWarnings("ReferenceEquality")
	boolean isOf(Database other) {
		return this.database == other;
	}

	boolean isClosed() {
		return this.store.getPanicException() != null || this.store.isClosed();
	}

	/** H2 would go on handing out sessions on a store that has failed. */
	boolean abandonIfFailed() {
		if (!isClosed() || this.database.isClosing()) {
			return false;
		}
		this.database.shutdownImmediately();
		return true;
	}

	void noteWrite() {
		this.writtenAt = System.nanoTime();
	}

	/** When a statement last wrote, by {@link System#nanoTime}. */
	long writtenAt() {
		return this.writtenAt;
	}

	/**
	 * Returns once all commits so far are on the disk. Callers who arrive together share
	 * one write.
	 */
	void force() {
		long mine = this.commits.incrementAndGet();
		synchronized (this) {
			if (this.forcedCommits < mine) {
				long upTo = this.commits.get();
				flush();
				this.forcedCommits = upTo;
			}
		}
	}

	long size() {
		return this.store.getFileStore().size();
	}

	boolean isWasteful() {
		return this.store.getFillRate() * this.store.getFileStore().getChunksFillRate() / 100 < WANTED_PERCENT_IN_USE;
	}

	/**
	 * Rewrites some sparse chunks, and moves others into the gaps. Commits wait
	 * meanwhile.
	 */
	synchronized void compact() {
		// H2 spares dead chunks in case their successors are not on the disk yet. Here
		// they are.
		int retention = this.store.getRetentionTime();
		flush();
		this.store.setRetentionTime(0);
		try {
			this.store.compact(90, BYTES_PER_STEP / 2);
			flush();
			((RandomAccessStore) this.store.getFileStore()).compactMoveChunks(95, BYTES_PER_STEP, this.store);
		}
		finally {
			this.store.setRetentionTime(retention);
		}
	}

	/**
	 * CHECKPOINT SYNC would not wait for a chunk that H2's own thread has begun to write.
	 */
	private void flush() {
		this.store.commit();
		this.store.executeFilestoreOperation(this.store::sync);
	}

}
