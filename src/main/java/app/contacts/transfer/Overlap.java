package app.contacts.transfer;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Lets a second thread work on one batch while the caller's thread, which alone has the
 * sign-in and the transaction, is in the database for another.
 */
final class Overlap<T> implements AutoCloseable {

	private @Nullable CompletableFuture<T> running;

	/**
	 * Waits for the work before, starts this one, and gives the result of the earlier.
	 */
	Optional<T> start(Supplier<T> work) {
		Optional<T> earlier = finish();
		this.running = CompletableFuture.supplyAsync(work, (task) -> new Thread(task, "contacts-transfer").start());
		return earlier;
	}

	Optional<T> finish() {
		CompletableFuture<T> last = this.running;
		this.running = null;
		try {
			return Optional.ofNullable(last).map(CompletableFuture::join);
		}
		catch (CompletionException ex) {
			ReflectionUtils.rethrowRuntimeException(Objects.requireNonNullElse(ex.getCause(), ex));
			throw ex;
		}
	}

	/** After a failure, too, no work outlives the request. */
	@Override
	public void close() {
		if (this.running != null) {
			this.running.handle((result, failure) -> true).join();
		}
	}

}
