package app.contacts.database;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import app.contacts.support.Problem;

/**
 * Waiting for a row's lock without a connection, so that one busy book cannot take the
 * whole pool. A transaction that meets a locked row is rolled back, waits in this node's
 * line for that row, and starts again. Only the first of a line asks the database.
 */
@Component
public class WaitingLines {

	private static final Duration PATIENCE = Duration.ofSeconds(15);

	/** Jetty and Tomcat have 200 threads, and other requests need some. */
	private static final int MAX_WAITING = 128;

	private static final long LONGEST_PAUSE_MILLIS = 100;

	private static final ThreadLocal<Place> CURRENT = new ThreadLocal<>();

	private final Map<String, Line> lines = new ConcurrentHashMap<>();

	private final Semaphore room = new Semaphore(MAX_WAITING);

	private final Timer served;

	private final Timer turnedAway;

	WaitingLines(MeterRegistry meters) {
		this.served = meters.timer("contacts.book.waits", "outcome", "served");
		this.turnedAway = meters.timer("contacts.book.waits", "outcome", "busy");
		meters.gauge("contacts.book.waiting", this.room, (free) -> MAX_WAITING - free.availablePermits());
	}

	public static Problem busy() {
		return Problem
			.conflict("This address book is busy with another change, such as a large import. Try again in a moment.");
	}

	/**
	 * Runs the transaction as often as it takes. It must do nothing before its locks that
	 * a rollback does not undo.
	 */
	public <T, E extends Throwable> @Nullable T run(Attempt<T, E> transaction) throws E {
		if (TransactionSynchronizationManager.isActualTransactionActive()) {
			return transaction.run();
		}
		Place place = new Place();
		CURRENT.set(place);
		try {
			while (true) {
				try {
					return transaction.run();
				}
				catch (Locked locked) {
					place.waitFor(locked.row);
				}
			}
		}
		finally {
			CURRENT.remove();
			place.leave();
			place.report();
		}
	}

	/**
	 * This transaction has done too much to start again: from here on it waits in the
	 * database.
	 */
	public void stopRepeating() {
		CURRENT.remove();
	}

	boolean canRepeat() {
		return CURRENT.get() != null;
	}

	/** Whether a newcomer would overtake others by taking this row. */
	boolean othersComeFirst(String row) {
		return CURRENT.get().row == null && this.lines.containsKey(row);
	}

	/** One try at a transaction. */
	@FunctionalInterface
	public interface Attempt<T, E extends Throwable> {

		@Nullable T run() throws E;

	}

	/** Ends an attempt. */
	static final class Locked extends RuntimeException {

		private final String row;

		Locked(String row) {
			super(row, null, false, false);
			this.row = row;
		}

	}

	private record Line(Semaphore front, int length) {
	}

	/** Where one request stands. It is in one line at most, so lines cannot deadlock. */
	private final class Place {

		private final long deadline = System.nanoTime() + PATIENCE.toNanos();

		private @Nullable String row;

		private @Nullable Semaphore front;

		private long pauseMillis = 1;

		private long waitedNanos;

		private boolean gaveUp;

		void waitFor(String wanted) {
			long start = System.nanoTime();
			try {
				pause(wanted);
			}
			catch (Problem busy) {
				this.gaveUp = true;
				throw busy;
			}
			finally {
				this.waitedNanos += Math.max(1, System.nanoTime() - start);
			}
		}

		void report() {
			if (this.waitedNanos > 0) {
				(this.gaveUp ? WaitingLines.this.turnedAway : WaitingLines.this.served)
					.record(Duration.ofNanos(this.waitedNanos));
			}
		}

		private void pause(String wanted) {
			try {
				if (System.nanoTime() - this.deadline > 0) {
					throw busy();
				}
				if (wanted.equals(this.row)) {
					Thread.sleep(this.pauseMillis);
					this.pauseMillis = Math.min(this.pauseMillis * 2, LONGEST_PAUSE_MILLIS);
				}
				else {
					leave();
					join(wanted);
				}
			}
			catch (InterruptedException ex) {
				Thread.currentThread().interrupt();
				throw busy();
			}
		}

		private void join(String wanted) throws InterruptedException {
			if (!WaitingLines.this.room.tryAcquire()) {
				throw busy();
			}
			Line line = WaitingLines.this.lines.merge(wanted, new Line(new Semaphore(1, true), 1),
					(known, fresh) -> new Line(known.front(), known.length() + 1));
			this.row = wanted;
			if (!line.front().tryAcquire(this.deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
				throw busy();
			}
			this.front = line.front();
		}

		void leave() {
			if (this.front != null) {
				this.front.release();
				this.front = null;
			}
			if (this.row != null) {
				WaitingLines.this.lines.computeIfPresent(this.row,
						(key, line) -> (line.length() > 1) ? new Line(line.front(), line.length() - 1) : null);
				WaitingLines.this.room.release();
				this.row = null;
			}
		}

	}

}
