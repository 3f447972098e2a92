package app.contacts.testing;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Sees the threads of this JVM that wait for a lock without a connection. */
public final class Waiters {

	private Waiters() {
	}

	public static void await(int count, BooleanSupplier orElse) {
		while (!orElse.getAsBoolean() && Thread.getAllStackTraces()
			.values()
			.stream()
			.filter((stack) -> Arrays.stream(stack)
				.anyMatch((frame) -> frame.getClassName().endsWith(".WaitingLines$Place")))
			.count() < count) {
			LockSupport.parkNanos(20_000_000);
		}
	}

}
