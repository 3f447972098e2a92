package app.contacts.support;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Lets only a few threads at once do what takes many megabytes for a moment, such as
 * decoding a photo. The work must not wait for a client, a lock or a connection.
 */
public final class HeavyWork {

	private static final int HEAP_FOR_EACH = 200 << 20;

	private static final int LARGE = 256 * 1024;

	private static final Semaphore PLACES = new Semaphore((int) Math.max(1,
			Math.min(Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH, Runtime.getRuntime().availableProcessors())),
			true);

	private HeavyWork() {
	}

	public static <T> T run(Supplier<T> work) {
		PLACES.acquireUninterruptibly();
		try {
			return work.get();
		}
		finally {
			PLACES.release();
		}
	}

	/** For work that is heavy only if its input has many bytes. */
	public static <T> T runIfLarge(long bytes, Supplier<T> work) {
		return (bytes < LARGE) ? work.get() : run(work);
	}

}
