package app.contacts.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

import app.contacts.access.BookId;
import app.contacts.card.Card;
import app.contacts.contact.ContactRow;
import app.contacts.contact.StoredCard;
import app.contacts.format.FileFormat;
import app.contacts.support.Problem;

/**
 * Decides for each card of one import whether it is new, a change or there already, and
 * stores it. A contact answers to one card of the file at most, so cards that share a UID
 * cannot overwrite each other.
 */
final class CardMatcher {

	private final ImportStore store;

	private final BookId book;

	private final boolean csv;

	private final Tally tally;

	/** The contacts that an earlier card of the file stands for. */
	private final ContactSet taken = new ContactSet();

	/** For the current batch, by UID. */
	private final Map<String, List<Known>> known = new HashMap<>();

	private final List<StoredCard> fresh = new ArrayList<>();

	CardMatcher(ImportStore store, BookId book, FileFormat format, Tally tally) {
		this.store = store;
		this.book = book;
		this.csv = format == FileFormat.CSV;
		this.tally = tally;
	}

	/** Without the book's lock: hands on each card that may change a contact. */
	void storeNew(List<Incoming> batch, Consumer<Incoming> postpone) {
		store(batch, postpone);
	}

	/** Under the book's lock. */
	void storeAll(List<Incoming> batch) {
		store(batch, this::change);
	}

	private void store(List<Incoming> batch, Consumer<Incoming> ifUidIsKnown) {
		Set<String> uids = batch.stream()
			.flatMap((card) -> Stream.of(card.uidKey(), card.derivedUid()))
			.filter((uid) -> !uid.isEmpty())
			.collect(Collectors.toSet());
		this.store.forEachWithUid(this.book, uids, (row, card) -> remember(row.uid(), row, fingerprints(card)));
		for (Incoming incoming : batch) {
			try {
				place(incoming, ifUidIsKnown);
			}
			catch (Problem problem) {
				if (problem.status() != HttpStatus.CONTENT_TOO_LARGE) {
					throw problem;
				}
				refuse(incoming, "This card was left out. " + problem.getMessage());
			}
		}
		this.store.create(this.book, this.fresh).forEach(this.taken::add);
		this.fresh.clear();
		this.known.clear();
	}

	private void place(Incoming incoming, Consumer<Incoming> ifUidIsKnown) {
		List<Known> sameUid = this.known.getOrDefault(incoming.uidKey(), List.of());
		Optional<Known> equal = sameUid.stream()
			.filter((it) -> it.fingerprints().contains(incoming.fingerprint()))
			.findFirst();
		if (equal.isPresent() || this.known.containsKey(incoming.derivedUid())) {
			equal.map(Known::row).ifPresent((row) -> this.taken.add(row.id()));
			this.tally.skipped();
		}
		else if (incoming.uidKey().isEmpty()) {
			create(incoming, incoming.derivedUid());
		}
		else if (sameUid.isEmpty()) {
			create(incoming, incoming.card().uid());
		}
		else {
			ifUidIsKnown.accept(incoming);
		}
	}

	private void change(Incoming incoming) {
		counterpart(incoming, this.known.getOrDefault(incoming.uidKey(), List.of()))
			.ifPresentOrElse((row) -> update(incoming, row), () -> {
				create(incoming, incoming.derivedUid());
				this.tally.remark(incoming.line(), "An earlier card of this file has the same UID, but other content. "
						+ "This one became a contact of its own, with a new UID.");
			});
	}

	/** There are several only if one was hidden from whoever brought the next. */
	private Optional<ContactRow> counterpart(Incoming incoming, List<Known> sameUid) {
		return sameUid.stream()
			.flatMap((it) -> Stream.ofNullable(it.row()))
			.filter((row) -> !this.taken.contains(row.id()))
			.min(Comparator.comparing((ContactRow row) -> !row.name().equals(incoming.card().displayName()))
				.thenComparing((row) -> !this.store.mayWrite(row)));
	}

	private void create(Incoming incoming, String uid) {
		this.fresh.add(StoredCard.of(incoming.card().withUid(uid)));
		remember(StoredCard.uidKey(uid), null, List.of(incoming.fingerprint()));
		this.tally.created();
	}

	private void update(Incoming incoming, ContactRow row) {
		if (!this.store.mayWrite(row)) {
			// Not taken: a repeat of this card must be refused too, not become a copy.
			refuse(incoming,
					"This contact is in the address book already, and you may not edit it. " + "It was left as it is.");
			return;
		}
		if (this.store.update(row,
				(current) -> this.csv ? EmbeddedFiles.keep(current, incoming.card()) : incoming.card())) {
			this.tally.updated();
		}
		else {
			this.tally.skipped();
		}
		this.taken.add(row.id());
		Objects.requireNonNull(this.known.get(row.uid())).removeIf((it) -> row.equals(it.row()));
		remember(row.uid(), null, List.of(incoming.fingerprint()));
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

	private void remember(String uidKey, @Nullable ContactRow row, List<String> fingerprints) {
		this.known.computeIfAbsent(uidKey, (key) -> new ArrayList<>()).add(new Known(row, fingerprints));
	}

	/**
	 * A contact with one of the batch's UIDs.
	 *
	 * @param row null if this batch wrote it
	 * @param fingerprints of the cards that would not change it
	 */
	private record Known(@Nullable ContactRow row, List<String> fingerprints) {
	}

}
