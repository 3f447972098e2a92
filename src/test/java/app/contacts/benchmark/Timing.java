package app.contacts.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The times that one piece of work took. */
final class Timing {

	private final List<Long> nanoseconds = new ArrayList<>();

	/** Times the work. Checking its result is the caller's job, and is not timed. */
	<T> T time(Supplier<T> work) {
		long start = System.nanoTime();
		T result = work.get();
		add(System.nanoTime() - start);
		return result;
	}

	/** Up to so many times, but no more once the budget is spent. */
	static <T> Timing of(int times, Duration budget, Supplier<T> work, Consumer<T> check) {
		Timing timing = new Timing();
		Instant deadline = Instant.now().plus(budget);
		do {
			check.accept(timing.time(work));
		}
		while (timing.count() < times && Instant.now().isBefore(deadline));
		return timing;
	}

	synchronized int count() {
		return this.nanoseconds.size();
	}

	/** In milliseconds. */
	double median() {
		return percentile(50);
	}

	/** How many times as long as the other this took, by the medians. */
	double over(Timing other) {
		return median() / other.median();
	}

	/** Under 20 samples, the 95th percentile would only be the slowest. */
	@Override
	public String toString() {
		return Report.number(median())
				+ ((count() >= 20) ? " (" + Report.number(percentile(95)) + ")" : " [n=" + count() + "]");
	}

	private synchronized void add(long time) {
		this.nanoseconds.add(time);
	}

	private synchronized double percentile(int percent) {
		Collections.sort(this.nanoseconds);
		return this.nanoseconds.get((count() * percent + 99) / 100 - 1) / 1e6;
	}

}
