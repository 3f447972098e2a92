package app.contacts.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Races. */
public final class AtOnce {

	private AtOnce() {
	}

	/** Takes the step for each runner on a thread of its own, from a common start. */
	public static <T, R> List<R> run(List<T> runners, Function<T, R> step) {
		CompletableFuture<Void> start = new CompletableFuture<>();
		List<CompletableFuture<R>> results = runners.stream()
			.map((runner) -> start.thenApplyAsync((go) -> step.apply(runner), (task) -> new Thread(task).start()))
			.toList();
		start.complete(null);
		return results.stream().map(CompletableFuture::join).toList();
	}

}
