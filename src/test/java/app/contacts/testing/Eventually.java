package app.contacts.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

import static org.assertj.core.api.Assertions.assertThat;

/** Waits for a state rather than for a time. The limit only ends a test that hangs. */
public final class Eventually {

	private Eventually() {
	}

	public static void holds(String what, Callable<Boolean> condition) throws Exception {
		Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
		while (!condition.call()) {
			assertThat(Instant.now()).as("waiting until " + what).isBefore(deadline);
			Thread.sleep(20);
		}
	}

}
