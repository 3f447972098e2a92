package app.contacts.carddav.client;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;

/**
 * For a client that sends no If-Match, and so would undo what others have changed since
 * its last sync. Its copy of a card names the version that it is a copy of.
 */
final class StaleEdit {

	static final String MARK = "X-CONTACTS-COPY-OF";

	/**
	 * If both have changed one of these, the upload wins. Of others, both changes stay.
	 */
	private static final Set<String> SINGLE = Set.of("FN", "N", "NICKNAME", "BDAY", "ANNIVERSARY", "NOTE", "ORG",
			"TITLE", "ROLE", "TZ", "PHOTO", "CATEGORIES", "REV", "PRODID");

	private StaleEdit() {
	}

	/** By content, since version numbers come again after a back-up is restored. */
	static String versionOf(Card card) {
		return card.fingerprint().substring(0, 16);
	}

	/** Makes the changes from the base to the edited card in the current one. */
	static Card repeat(Card base, Card edited, Card current) {
		Set<Entry> before = entries(base);
		Set<Entry> after = entries(edited);
		Set<Entry> now = entries(current);
		Set<Entry> removed = without(before, after);
		Set<Entry> added = without(after, before);
		Set<String> overruled = added.stream()
			.map((entry) -> entry.line().name())
			.filter(SINGLE::contains)
			.collect(Collectors.toSet());
		removed
			.addAll(without(now, after).stream().filter((entry) -> overruled.contains(entry.line().name())).toList());

		Set<String> theirs = groups(without(now, before).stream());
		theirs.removeAll(groups(before.stream()));
		Iterator<String> unused = Entry.unusedGroups(groups(Stream.concat(now.stream(), after.stream())));
		Map<String, Deque<Entry>> byName = new LinkedHashMap<>();
		for (Entry entry : without(added, now)) {
			byName.computeIfAbsent(entry.line().name(), (name) -> new ArrayDeque<>())
				.add(theirs.contains(entry.line().groupKey()) ? entry.inGroup(unused.next()) : entry);
		}
		List<Entry> result = new ArrayList<>();
		for (Entry entry : Entry.in(current.properties())) {
			Entry kept = removed.contains(entry) ? byName.getOrDefault(entry.line().name(), new ArrayDeque<>()).poll()
					: entry;
			if (kept != null) {
				result.add(kept);
			}
		}
		byName.values().forEach(result::addAll);
		return Card.of(Entry.lines(result));
	}

	private static Set<Entry> entries(Card card) {
		return new LinkedHashSet<>(Entry.in(card.properties()));
	}

	private static Set<Entry> without(Set<Entry> these, Set<Entry> those) {
		Set<Entry> rest = new LinkedHashSet<>(these);
		rest.removeAll(those);
		return rest;
	}

	private static Set<String> groups(Stream<Entry> entries) {
		return entries.map((entry) -> entry.line().groupKey())
			.filter((group) -> !group.isEmpty())
			.collect(Collectors.toCollection(HashSet::new));
	}

}
