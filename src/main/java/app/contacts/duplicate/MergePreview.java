package app.contacts.duplicate;

import java.util.List;

import app.contacts.card.Card;
import app.contacts.contact.ContactRow;

/**
 * What a merge would do.
 *
 * @param newReaders how many users would see data of the second contact for the first
 * time
 * @param newReaderNames who they are
 * @param lostReaders how many can read only the second contact, and would lose sight of
 * it
 * @param reversible whether the caller could also merge the first into the second
 * @param token stands for all of this, so that a merge does only what was shown
 * @param readersKnown whether the caller manages both contacts; if not, nobody is counted
 * or named
 */
public record MergePreview(ContactRow kept, ContactRow merged, Card result, int newReaders, List<String> newReaderNames,
		int lostReaders, boolean reversible, String token, boolean readersKnown) {

	public MergePreview(ContactRow kept, ContactRow merged, Card result, int newReaders, List<String> newReaderNames,
			int lostReaders, boolean reversible, String token) {
		this(kept, merged, result, newReaders, newReaderNames, lostReaders, reversible, token, true);
	}

}
