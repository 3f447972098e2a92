package app.contacts.transfer.match;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import app.contacts.access.BookId;
import app.contacts.format.ContactFile;
import app.contacts.format.ContactReader;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.support.Texts;

/**
 * Whom a file without UIDs would update, judged by its start.
 *
 * @param names of the first few
 * @param whole whether all of the file was looked at
 */
public record UpdateOffer(int matches, List<String> names, boolean whole) {

	public static final UpdateOffer NONE = new UpdateOffer(0, List.of(), true);

	private static final int CARDS = 1_000;

	private static final int CHARACTERS = 4_000_000;

	public static UpdateOffer of(Path file, ReadOptions options, BookId book, ImportStore store) throws IOException {
		if (!store.hasReadable(book)) {
			return NONE;
		}
		List<Incoming> cards = new ArrayList<>();
		ReadResult result;
		try (ContactReader reader = ContactFile.read(file, options)) {
			int characters = 0;
			result = reader.next();
			for (int seen = 0; result != null && seen < CARDS && characters < CHARACTERS; seen++) {
				result.card()
					.filter((card) -> card.uid().isEmpty())
					.ifPresent((card) -> cards.add(Incoming.of(0, card)));
				characters += result.card().map((card) -> card.text().length()).orElse(0);
				result = reader.next();
			}
		}
		catch (NotAContactsFileException ex) {
			return NONE;
		}
		return cards.isEmpty() ? NONE : of(cards, result == null, book, store);
	}

	private static UpdateOffer of(List<Incoming> cards, boolean whole, BookId book, ImportStore store) {
		ContactSet taken = new ContactSet();
		Set<String> known = new HashSet<>();
		store.forEachWithUid(book, cards.stream().map(Incoming::derivedUid).collect(Collectors.toSet()),
				(row, card) -> {
					taken.add(row.id());
					known.add(row.uid());
				});
		cards.removeIf((card) -> known.contains(card.derivedUid()));
		Lookalikes lookalikes = new Lookalikes(store, book);
		lookalikes.load(cards);
		List<String> names = new ArrayList<>();
		for (Incoming card : cards) {
			List<Lookalikes.Match> best = lookalikes.best(card, taken);
			if (best.size() == 1) {
				taken.add(best.get(0).row().id());
				names.add(best.get(0).row().title());
			}
		}
		return new UpdateOffer(names.size(), names.stream().limit(5).toList(), whole);
	}

	public boolean isOpen() {
		return this.matches > 0 || !this.whole;
	}

	public String summary() {
		if (this.matches == 0) {
			return "None of the file's first contacts matches one in this address book, but later ones may.";
		}
		return "The file matches " + (this.whole ? "" : "at least ") + Texts.count(this.matches, "contact")
				+ " in this address book: " + String.join(", ", this.names)
				+ ((this.matches > this.names.size()) ? " and others." : ".");
	}

}
