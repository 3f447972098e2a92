package app.contacts.carddav.client;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An upload beside the card that it replaces. Each line that the user did not change
 * stays as it is stored, however the client has written it.
 */
final class Edit {

	private final List<Entry> stored;

	private final List<Entry> sent;

	private final boolean version4;

	private final Set<Entry> kept = new HashSet<>();

	private UnaryOperator<Entry> echo = (entry) -> entry;

	/** A new card replaces no entries. */
	Edit(List<Entry> stored, List<Entry> sent, boolean version4) {
		this.stored = stored;
		this.sent = new ArrayList<>(sent);
		this.version4 = version4;
	}

	boolean isVersion4() {
		return this.version4;
	}

	boolean isOfNewCard() {
		return this.stored.isEmpty();
	}

	List<Entry> stored(Predicate<Entry> which) {
		return this.stored.stream().filter(which).toList();
	}

	List<Entry> stored(String name) {
		return stored((entry) -> entry.is(name));
	}

	List<Entry> sent(String name) {
		return this.sent.stream().filter((entry) -> entry.is(name)).toList();
	}

	/** These stored entries stay also if the upload lacks them. */
	void keep(List<Entry> entries) {
		this.kept.addAll(entries);
	}

	/** The stored entries of this name stay, and the upload's do not count. */
	void leave(String name) {
		keep(stored(name));
		this.sent.removeIf((entry) -> entry.is(name));
	}

	/** The same for those of these names that the stored card has. */
	void leaveIfStored(Set<String> names) {
		names.stream().filter((name) -> !stored(name).isEmpty()).forEach(this::leave);
	}

	/** Corrects the upload's entries of this name. */
	void rewrite(String name, UnaryOperator<Entry> correction) {
		this.sent.replaceAll((entry) -> entry.is(name) ? correction.apply(entry) : entry);
	}

	/** What the client makes of a stored entry that nobody touches. */
	void expect(UnaryOperator<Entry> untouched) {
		this.echo = untouched;
	}

	/**
	 * The entries to store.
	 * @param gist equal for two entries that the client cannot tell apart
	 */
	List<Entry> result(Function<Entry, Object> gist) {
		Map<Object, Deque<Integer>> places = new HashMap<>();
		for (int place = 0; place < this.stored.size(); place++) {
			places.computeIfAbsent(gist.apply(this.echo.apply(this.stored.get(place))), (key) -> new ArrayDeque<>(1))
				.add(place);
		}
		List<Integer> origins = new ArrayList<>();
		for (Entry entry : this.sent) {
			Deque<Integer> same = places.get(gist.apply(entry));
			origins.add((same == null || same.isEmpty()) ? -1 : same.remove());
		}
		return inStoredOrder(regrouped(origins), Set.copyOf(origins));
	}

	/**
	 * Clients number groups anew, so a changed entry must not land in another's group.
	 */
	private List<Entry> regrouped(List<Integer> origins) {
		Set<String> taken = this.kept.stream().map((entry) -> entry.line().groupKey()).collect(Collectors.toSet());
		Map<String, String> groups = new HashMap<>(Map.of("", ""));
		for (int at = 0; at < origins.size(); at++) {
			if (origins.get(at) >= 0) {
				Entry origin = this.stored.get(origins.get(at));
				taken.add(origin.line().groupKey());
				if (!origin.line().group().isEmpty() && origin.labelText().equals(this.sent.get(at).labelText())) {
					groups.putIfAbsent(this.sent.get(at).line().groupKey(), origin.line().group());
				}
			}
		}
		Map<String, String> spellings = new HashMap<>();
		Stream.concat(this.stored.stream(), this.sent.stream())
			.forEach((entry) -> spellings.putIfAbsent(entry.line().groupKey(), entry.line().group()));
		Iterator<String> unused = Entry.unusedGroups(spellings.keySet());
		List<Entry> entries = new ArrayList<>();
		for (int at = 0; at < origins.size(); at++) {
			Entry entry = this.sent.get(at);
			entries.add((origins.get(at) >= 0) ? this.stored.get(origins.get(at))
					: entry.inGroup(groups.computeIfAbsent(entry.line().groupKey(),
							(key) -> taken.contains(key) ? unused.next() : spellings.getOrDefault(key, key))));
		}
		return entries;
	}

	/** Among entries of one name, the upload decides the order. New names come last. */
	private List<Entry> inStoredOrder(List<Entry> entries, Set<Integer> returned) {
		Map<String, Deque<Entry>> byName = new LinkedHashMap<>();
		entries
			.forEach((entry) -> byName.computeIfAbsent(entry.line().name(), (name) -> new ArrayDeque<>(1)).add(entry));
		List<Entry> ordered = new ArrayList<>();
		for (int place = 0; place < this.stored.size(); place++) {
			Entry entry = this.stored.get(place);
			Deque<Entry> named = byName.get(entry.line().name());
			if (!returned.contains(place) && this.kept.contains(entry)) {
				ordered.add(entry);
			}
			else if (named != null && !named.isEmpty()) {
				ordered.add(named.remove());
			}
		}
		byName.values().forEach(ordered::addAll);
		return ordered;
	}

}
