package app.contacts.format.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Shares out labelled values among the fixed fields of another program. */
public final class Slots<T> {

	private final Map<String, T> filled = new HashMap<>();

	private final List<T> left = new ArrayList<>();

	/**
	 * Each value gets the first free slot that its label allows.
	 * @param own the slots that are named like a label
	 * @param spare those for values that are still without one after that
	 */
	public Slots(List<T> values, Function<T, List<String>> own, List<String> spare) {
		List<T> homeless = new ArrayList<>();
		values.forEach((value) -> place(value, own.apply(value), homeless));
		homeless.forEach((value) -> place(value, spare, this.left));
	}

	private void place(T value, List<String> slots, List<T> otherwise) {
		slots.stream()
			.filter((slot) -> !this.filled.containsKey(slot))
			.findFirst()
			.ifPresentOrElse((slot) -> this.filled.put(slot, value), () -> otherwise.add(value));
	}

	public Optional<T> get(String slot) {
		return Optional.ofNullable(this.filled.get(slot));
	}

	/** Those that found no slot. */
	public List<T> left() {
		return this.left;
	}

}
