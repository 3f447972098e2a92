package app.contacts.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Cuts a list into parts. */
public final class Batches {

	private Batches() {
	}

	public static <T> List<List<T>> of(List<T> all, int size) {
		return IntStream.iterate(0, (from) -> from < all.size(), (from) -> from + size)
			.mapToObj((from) -> all.subList(from, Math.min(all.size(), from + size)))
			.toList();
	}

	/** As above, but a part also ends with the item that brings it to the weight. */
	public static <T> List<List<T>> of(List<T> all, int size, long weight, ToLongFunction<T> weightOf) {
		List<List<T>> parts = new ArrayList<>();
		int from = 0;
		while (from < all.size()) {
			int to = from;
			for (long sum = 0; to < all.size() && to - from < size && sum < weight; to++) {
				sum += weightOf.applyAsLong(all.get(to));
			}
			parts.add(all.subList(from, to));
			from = to;
		}
		return parts;
	}

}
