package app.contacts.transfer.match;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.access.BookId;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.contact.ContactRow;
import app.contacts.search.SearchKeys;
import app.contacts.support.Batches;
import app.contacts.support.Texts;

/** Finds the contact that a card without a UID stands for, one batch at a time. */
final class Lookalikes {

	private final ImportStore store;

	private final BookId book;

	private final Set<String> tooCommon = new HashSet<>();

	private final Map<String, Set<Candidate>> byKey = new HashMap<>();

	Lookalikes(ImportStore store, BookId book) {
		this.store = store;
		this.book = book;
	}

	/** Forgets the batch before. */
	void load(List<Incoming> batch) {
		this.byKey.clear();
		Set<String> keys = batch.stream()
			.flatMap((it) -> Traits.of(it.card()).lookUpKeys())
			.filter((key) -> !this.tooCommon.contains(key))
			.collect(Collectors.toSet());
		for (List<String> some : Batches.of(List.copyOf(keys), 1_000)) {
			this.store.forEachWithKey(this.book, some, this.tooCommon, (row, card) -> {
				Candidate candidate = new Candidate(row, Traits.of(card));
				candidate.traits()
					.lookUpKeys()
					.filter(keys::contains)
					.forEach((key) -> this.byKey.computeIfAbsent(key, (it) -> new HashSet<>()).add(candidate));
			});
		}
	}

	/** The best matches among the contacts that are not taken. Several are a tie. */
	List<Match> best(Incoming incoming, ContactSet taken) {
		Traits traits = Traits.of(incoming.card());
		List<Match> matches = traits.lookUpKeys()
			.flatMap((key) -> this.byKey.getOrDefault(key, Set.of()).stream())
			.filter((candidate) -> !taken.contains(candidate.row().id()))
			.distinct()
			.map((candidate) -> new Match(candidate.row(), traits.likeness(candidate.traits())))
			.filter((match) -> match.likeness() != Likeness.NONE)
			.toList();
		Likeness best = matches.stream().map(Match::likeness).min(Comparator.naturalOrder()).orElse(Likeness.NONE);
		return matches.stream().filter((match) -> match.likeness() == best).toList();
	}

	/** The surest first. */
	enum Likeness {

		NAME_AND_EMAIL, NAME_AND_PHONE, NAME_AND_ORGANIZATION, EMAIL, NAME, NONE;

		/** Whether no later card of the file can have a better claim to the contact. */
		boolean isSure() {
			return this == NAME_AND_EMAIL || this == NAME_AND_PHONE;
		}

	}

	record Match(ContactRow row, Likeness likeness) {
	}

	private record Candidate(ContactRow row, Traits traits) {
	}

	/**
	 * What people are told apart by, mostly as match keys.
	 *
	 * @param initial of the first name; empty for a card that is named by its email
	 */
	private record Traits(Set<String> names, Set<String> emails, Set<String> phones, Set<String> organizations,
			String initial) {

		static Traits of(Card card) {
			CardFields fields = card.fields();
			List<String> keys = SearchKeys.split(SearchKeys.of(card.displayName(), fields).matchKeys());
			String first = fields.name().given().isEmpty() ? card.displayName() : fields.name().given();
			return new Traits(only("name", keys), only("email", keys), only("phone", keys),
					fields.organization().isEmpty() ? Set.of()
							: Set.of(Texts.line(fields.organization(), 100).toLowerCase(Locale.ROOT)),
					(first.isEmpty() || first.contains("@")) ? "" : first.substring(0, 1).toLowerCase(Locale.ROOT));
		}

		private static Set<String> only(String kind, List<String> keys) {
			return keys.stream()
				.filter((key) -> SearchKeys.describe(key).equals(kind))
				.limit(10)
				.collect(Collectors.toSet());
		}

		Stream<String> lookUpKeys() {
			return Stream.concat(this.names.stream(), this.emails.stream());
		}

		/** A family may share an email, and strangers a name. */
		Likeness likeness(Traits other) {
			if (Collections.disjoint(this.names, other.names)) {
				boolean renamed = this.initial.isEmpty() || other.initial.isEmpty()
						|| this.initial.equals(other.initial);
				return (renamed && !Collections.disjoint(this.emails, other.emails)) ? Likeness.EMAIL : Likeness.NONE;
			}
			if (!Collections.disjoint(this.emails, other.emails)) {
				return Likeness.NAME_AND_EMAIL;
			}
			if (!Collections.disjoint(this.phones, other.phones)) {
				return Likeness.NAME_AND_PHONE;
			}
			if (!Collections.disjoint(this.organizations, other.organizations)) {
				return Likeness.NAME_AND_ORGANIZATION;
			}
			long differences = Stream
				.of(bothHave(this.emails, other.emails), bothHave(this.phones, other.phones),
						bothHave(this.organizations, other.organizations))
				.filter((it) -> it)
				.count();
			return (differences < 2) ? Likeness.NAME : Likeness.NONE;
		}

		private static boolean bothHave(Set<String> some, Set<String> others) {
			return !some.isEmpty() && !others.isEmpty();
		}

	}

}
