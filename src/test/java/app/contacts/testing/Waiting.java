package app.contacts.testing;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Brings a call to the point where it waits for a row that the test has locked. */
public final class Waiting {

	private Waiting() {
	}

	/**
	 * Starts the call on another thread, and returns once it has come to its first write.
	 */
	public static <T> CompletableFuture<T> forALock(Supplier<T> call) {
		CompletableFuture<T> result = new CompletableFuture<>();
		Thread thread = new Thread(() -> result.completeAsync(call, Runnable::run));
		thread.start();
		while (!result.isDone() && Arrays.stream(thread.getStackTrace())
			.noneMatch((frame) -> frame.getClassName().startsWith("org.springframework.jdbc")
					&& frame.getMethodName().equals("update"))) {
			Thread.yield();
		}
		return result;
	}

}
