package app.contacts.support;

import java.util.List;
import java.util.function.BiFunction;

import org.jspecify.annotations.Nullable;

/**
 * One page of a list that is short enough to be paged by position.
 *
 * @param next where the following page starts; null on the last one
 */
public record Slice<T>(List<T> items, @Nullable Integer next) {

	/** Asks for one item more than a page, to learn whether another page follows. */
	public static <T> Slice<T> of(int from, int size, BiFunction<Integer, Integer, List<T>> offsetAndLimit) {
		if (from < 0) {
			throw Problem.invalid("A page cannot start before the first item.");
		}
		List<T> found = offsetAndLimit.apply(from, size + 1);
		return (found.size() > size) ? new Slice<>(found.subList(0, size), from + size) : new Slice<>(found, null);
	}

}
