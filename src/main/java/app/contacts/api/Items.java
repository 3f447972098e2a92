package app.contacts.api;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;
import app.contacts.support.Slice;

/**
 * One page of a list.
 *
 * @param next what to send as {@code after} for the following page; null on the last
 */
record Items<T>(List<T> items, @Nullable String next) {

	static final String DEFAULT_LIMIT = "50";

	static int checked(int limit) {
		if (limit < 1 || limit > 1_000) {
			throw Problem.invalid("The parameter 'limit' must be from 1 to 1000.");
		}
		return limit;
	}

	/** For lists that continue after the key of their last item. */
	static <T> Items<T> byKey(int limit, IntFunction<List<T>> first, Function<T, Number> key) {
		List<T> found = first.apply(checked(limit) + 1);
		return (found.size() > limit) ? new Items<>(found.subList(0, limit), key.apply(found.get(limit - 1)).toString())
				: new Items<>(found, null);
	}

	/** For the short lists, whose cursor is a position. */
	static <T> Items<T> byPosition(int after, int limit, BiFunction<Integer, Integer, List<T>> offsetAndLimit) {
		Slice<T> slice = Slice.of(after, checked(limit), offsetAndLimit);
		return new Items<>(slice.items(), Objects.toString(slice.next(), null));
	}

	static <T> Items<T> byPosition(int after, int limit, List<T> all) {
		return byPosition(after, limit, (offset, size) -> all.stream().skip(offset).limit(size).toList());
	}

}
