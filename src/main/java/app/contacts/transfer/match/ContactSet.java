package app.contacts.transfer.match;

import java.util.HashMap;
import java.util.Map;

import app.contacts.access.ContactId;

/** Takes about a byte a contact, since the ids of one book's contacts come in runs. */
final class ContactSet {

	private final Map<Long, Long> words = new HashMap<>();

	void add(ContactId id) {
		this.words.merge(id.value() / Long.SIZE, bit(id), (some, more) -> some | more);
	}

	boolean contains(ContactId id) {
		return (this.words.getOrDefault(id.value() / Long.SIZE, 0L) & bit(id)) != 0;
	}

	private static long bit(ContactId id) {
		return 1L << (id.value() % Long.SIZE);
	}

}
