package app.contacts.card.entry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;

/**
 * Entries have no ids, so each edited one is paired with the old one that it most
 * resembles.
 */
public final class Pairing {

	/** Of more possible pairs than this, only those in the same order are weighed. */
	private static final int MOST_COMPARISONS = 2_500;

	private final List<Labelled> old;

	private final List<Labelled> edited;

	/** Index of an edited entry to index of the old one. */
	private final Map<Integer, Integer> pairs = new HashMap<>();

	private final Set<Integer> taken = new HashSet<>();

	public Pairing(List<Labelled> old, List<Labelled> edited) {
		this.old = old;
		this.edited = edited;
		pairEqual((entry) -> entry.label().length() + ":" + entry.label() + entry.value());
		pairEqual(Labelled::value);
		pairSimilar(removed(), added());
	}

	/** The index of the old entry, or null for a new one. */
	public @Nullable Integer oldOf(int editedIndex) {
		return this.pairs.get(editedIndex);
	}

	/** The indexes of the old entries that have no pair. */
	public List<Integer> removed() {
		return IntStream.range(0, this.old.size()).filter((index) -> !this.taken.contains(index)).boxed().toList();
	}

	private List<Integer> added() {
		return IntStream.range(0, this.edited.size()).filter((at) -> !this.pairs.containsKey(at)).boxed().toList();
	}

	private void pairEqual(Function<Labelled, String> key) {
		Map<String, Queue<Integer>> single = new HashMap<>();
		for (int index : removed()) {
			single.computeIfAbsent(key.apply(this.old.get(index)), (it) -> new ArrayDeque<>(1)).add(index);
		}
		for (int at : added()) {
			Queue<Integer> equal = single.get(key.apply(this.edited.get(at)));
			if (equal != null && !equal.isEmpty()) {
				pair(at, equal.remove());
			}
		}
	}

	private void pairSimilar(List<Integer> removed, List<Integer> added) {
		List<Match> matches = new ArrayList<>();
		if ((long) removed.size() * added.size() <= MOST_COMPARISONS) {
			added.forEach((at) -> removed.forEach((index) -> matches.add(match(at, index))));
		}
		else {
			for (int i = 0; i < Math.min(removed.size(), added.size()); i++) {
				matches.add(match(added.get(i), removed.get(i)));
			}
		}
		matches.sort(Comparator.comparingInt(Match::score).reversed());
		for (Match match : matches) {
			if (match.score() > 0 && !this.pairs.containsKey(match.edited()) && !this.taken.contains(match.old())) {
				pair(match.edited(), match.old());
			}
		}
	}

	private void pair(int at, int index) {
		this.pairs.put(at, index);
		this.taken.add(index);
	}

	/**
	 * Scores the share of the text that is the same at its start and its end. 0 is no
	 * match.
	 */
	private Match match(int at, int index) {
		String a = this.old.get(index).value();
		String b = this.edited.get(at).value();
		int shorter = Math.min(a.length(), b.length());
		int start = 0;
		while (start < shorter && a.charAt(start) == b.charAt(start)) {
			start++;
		}
		int end = 0;
		while (start + end < shorter && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
			end++;
		}
		int percent = (int) (100L * (start + end) / Math.max(a.length(), b.length()));
		boolean sameLabel = this.old.get(index).label().equals(this.edited.get(at).label());
		return new Match(at, index, sameLabel ? percent + 20 : ((percent >= 70) ? percent : 0));
	}

	private record Match(int edited, int old, int score) {
	}

}
