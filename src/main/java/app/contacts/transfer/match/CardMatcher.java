package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.http.HttpStatus;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.contact.ContactRow;
import app.contacts.contact.StoredCard;
import app.contacts.format.FileFormat;
import app.contacts.support.Problem;
import app.contacts.support.Texts;
import app.contacts.transfer.match.KnownContacts.Known;
import app.contacts.transfer.match.Lookalikes.Likeness;
import app.contacts.transfer.match.Lookalikes.Match;

/**
 * Decides for each card of one import whether it is new, a change or there already, and
 * stores it. A contact answers to one card of the file at most, so cards that share a UID
 * or a name cannot overwrite each other.
 */
public final class CardMatcher {

	private final ImportStore store;

	private final BookId book;

	private final boolean csv;

	private final List<String> tags;

	private final boolean updatesMatches;

	private final Lookalikes lookalikes;

	private final Tally tally;

	/** The contacts that an earlier card of the file stands for. */
	private final ContactSet taken = new ContactSet();

	private final KnownContacts known = new KnownContacts();

	private final List<StoredCard> fresh = new ArrayList<>();

	/**
	 * The derived UIDs of cards that have updated a match, so that a repeat is skipped.
	 */
	private final Set<Long> matched = new HashSet<>();

	public CardMatcher(ImportStore store, BookId book, FileFormat format, List<String> tags, boolean updatesMatches,
			Tally tally) {
		this.store = store;
		this.book = book;
		this.csv = format == FileFormat.CSV;
		this.tags = tags;
		this.updatesMatches = updatesMatches;
		this.lookalikes = new Lookalikes(store, book);
		this.tally = tally;
	}

	/** Without the book's lock: hands on each card that may change a contact. */
	public void storeNew(List<Incoming> batch, Consumer<Incoming> postpone) {
		store(batch, postpone);
	}

	/** Under the lock: hands on each card whose match a later card may deserve more. */
	public void storeSure(List<Incoming> batch, Consumer<Incoming> postpone) {
		store(batch, (incoming) -> {
			List<Match> matches = matches(incoming);
			if (matches.isEmpty() || (matches.size() == 1 && matches.get(0).likeness().isSure())) {
				change(incoming);
			}
			else {
				postpone.accept(incoming);
			}
		});
	}

	/** Under the book's lock. */
	public void storeAll(List<Incoming> batch) {
		store(batch, this::change);
	}

	private void store(List<Incoming> batch, Consumer<Incoming> ifKnown) {
		Set<String> uids = batch.stream()
			.flatMap((card) -> Stream.of(card.uidKey(), card.derivedUid()))
			.filter((uid) -> !uid.isEmpty())
			.collect(Collectors.toSet());
		this.store.forEachWithUid(this.book, uids, (row, card) -> this.known.add(row.uid(),
				new Known(row, fingerprints(card), Incoming.withTags(card, this.tags).equals(card))));
		this.lookalikes.load(batch.stream().filter(this::needsMatch).toList());
		for (Incoming incoming : batch) {
			try {
				place(incoming, ifKnown);
			}
			catch (Problem problem) {
				if (problem.status() != HttpStatus.CONTENT_TOO_LARGE) {
					throw problem;
				}
				refuse(incoming, "This card was left out. " + problem.getMessage());
			}
		}
		for (ContactId id : this.store.create(this.book, this.fresh)) {
			this.taken.add(id);
			this.tally.created(id);
		}
		this.fresh.clear();
		this.known.clear();
	}

	private void place(Incoming incoming, Consumer<Incoming> ifKnown) {
		Optional<Known> same = this.known.same(incoming);
		// Even one that still lacks the tags is no match for another card.
		same.map(Known::row).ifPresent((row) -> this.taken.add(row.id()));
		if (same.filter(Known::tagged).isPresent() || this.matched.contains(incoming.derivedKey())) {
			this.tally.skipped();
		}
		else if (same.isPresent() || !this.known.withUid(incoming.uidKey()).isEmpty() || !matches(incoming).isEmpty()) {
			ifKnown.accept(incoming);
		}
		else {
			create(incoming, incoming.ownUid());
		}
	}

	private boolean needsMatch(Incoming incoming) {
		return this.updatesMatches && incoming.uidKey().isEmpty() && this.known.importedBefore(incoming).isEmpty();
	}

	private List<Match> matches(Incoming incoming) {
		return needsMatch(incoming) ? this.lookalikes.best(incoming, this.taken) : List.of();
	}

	private void change(Incoming incoming) {
		Optional<ContactRow> untagged = this.known.importedBefore(incoming).map(Known::row);
		if (untagged.isPresent()) {
			update(incoming, untagged.get(), (current) -> Incoming.withTags(current, this.tags));
		}
		else if (incoming.uidKey().isEmpty()) {
			updateMatch(incoming, matches(incoming));
		}
		else {
			counterpart(incoming).ifPresentOrElse(
					(row) -> update(incoming, row,
							(current) -> this.csv ? EmbeddedFiles.keep(current, incoming.card()) : incoming.card()),
					() -> {
						create(incoming, incoming.derivedUid());
						this.tally.remark(incoming.line(),
								"An earlier card of this file has the same UID, but other content. "
										+ "This one became a contact of its own, with a new UID.");
					});
		}
	}

	private void updateMatch(Incoming incoming, List<Match> matches) {
		String name = Texts.line(incoming.card().displayName(), 100);
		if (matches.size() != 1) {
			create(incoming, incoming.derivedUid());
			this.tally.remark(incoming.line(),
					name + " matches several contacts equally well, and became a new one. Look under Duplicates.");
			return;
		}
		Match match = matches.get(0);
		this.matched.add(incoming.derivedKey());
		if (update(incoming, match.row(), (current) -> ListUpdate.apply(current, incoming.card()))
				&& !match.likeness().isSure()) {
			this.tally.remark(incoming.line(),
					name + " updated the contact " + match.row().title() + ", though they share only "
							+ ((match.likeness() == Likeness.EMAIL) ? "an email." : "a name, and no email or phone.")
							+ " Its history has the earlier version.");
		}
	}

	/** There are several only if one was hidden from whoever brought the next. */
	private Optional<ContactRow> counterpart(Incoming incoming) {
		return this.known.withUid(incoming.uidKey())
			.stream()
			.flatMap((it) -> Stream.ofNullable(it.row()))
			.filter((row) -> !this.taken.contains(row.id()))
			.min(Comparator.comparing((ContactRow row) -> !row.name().equals(incoming.card().displayName()))
				.thenComparing((row) -> !this.store.mayWrite(row)));
	}

	private void create(Incoming incoming, String uid) {
		this.fresh.add(incoming.toStore(uid));
		this.known.written(StoredCard.uidKey(uid), incoming, null);
	}

	/** Tells whether the contact changed. */
	private boolean update(Incoming incoming, ContactRow row, UnaryOperator<Card> edit) {
		if (!this.store.mayWrite(row)) {
			// Not taken: a repeat of this card must be refused too, not become a copy.
			refuse(incoming,
					"This contact is in the address book already, and you may not edit it. " + "It was left as it is.");
			return false;
		}
		boolean changed = this.store.update(row, edit);
		if (changed) {
			this.tally.updated(row);
		}
		else {
			this.tally.skipped();
		}
		this.taken.add(row.id());
		this.known.written(row.uid(), incoming, row);
		return changed;
	}

	private void refuse(Incoming incoming, String why) {
		this.tally.skipped();
		this.tally.refusal(incoming.line(), why);
	}

	private List<String> fingerprints(Card card) {
		return Stream.of(card, this.csv ? EmbeddedFiles.without(card) : card)
			.distinct()
			.map(Card::fingerprint)
			.toList();
	}

}
