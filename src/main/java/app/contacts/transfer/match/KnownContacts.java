package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

import app.contacts.contact.ContactRow;

/** The contacts that have a UID of the current batch, stated or derived. */
final class KnownContacts {

	private final Map<String, List<Known>> byUid = new HashMap<>();

	void add(String uidKey, Known contact) {
		this.byUid.computeIfAbsent(uidKey, (key) -> new ArrayList<>()).add(contact);
	}

	/**
	 * This batch has stored the card under that UID, in place of the row if there is one.
	 */
	void written(String uidKey, Incoming incoming, @Nullable ContactRow row) {
		add(uidKey, new Known(null, List.of(incoming.fingerprint()), true));
		withUid(uidKey).removeIf((it) -> row != null && row.equals(it.row()));
	}

	List<Known> withUid(String uidKey) {
		return this.byUid.getOrDefault(uidKey, List.of());
	}

	/** The contact that this very card once became, whatever has happened to it since. */
	Optional<Known> importedBefore(Incoming incoming) {
		return withUid(incoming.derivedUid()).stream().findFirst();
	}

	/**
	 * The contact that the card has nothing new for, except perhaps the import's tags.
	 */
	Optional<Known> same(Incoming incoming) {
		return withUid(incoming.uidKey()).stream()
			.filter((it) -> it.fingerprints().contains(incoming.fingerprint()))
			.findFirst()
			.or(() -> importedBefore(incoming));
	}

	void clear() {
		this.byUid.clear();
	}

	/**
	 * One of them.
	 *
	 * @param row null if this batch wrote it
	 * @param fingerprints of the cards that would not change it
	 * @param tagged whether it has the tags that the import gives
	 */
	record Known(@Nullable ContactRow row, List<String> fingerprints, boolean tagged) {
	}

}
