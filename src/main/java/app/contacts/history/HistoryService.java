package app.contacts.history;

import java.util.List;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookLock;
import app.contacts.access.CanWrite;
import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.support.Problem;

/** Earlier versions, for whoever may edit the contact. */
@Service
@Transactional
public class HistoryService {

	private final Versions versions;

	private final Contacts contacts;

	private final ContactService changes;

	private final TrashService trash;

	private final BookLock lock;

	HistoryService(Versions versions, Contacts contacts, ContactService changes, TrashService trash, BookLock lock) {
		this.versions = versions;
		this.contacts = contacts;
		this.changes = changes;
		this.trash = trash;
		this.lock = lock;
	}

	/** Newest first, from below the version {@code before}. */
	@CanWrite
	public List<Version> list(ContactId id, int before, int limit) {
		return this.versions.of(this.contacts.get(id).id(), before, limit);
	}

	@CanWrite
	public Version.WithCard get(ContactId id, int number) {
		return this.versions.get(this.contacts.get(id).id(), number);
	}

	/** Restoring is a change like any other, so it can be taken back in turn. */
	@CanWrite
	public void restore(ContactId id, int number) {
		Card earlier = this.versions.get(id, number).card();
		this.changes.update(id, (version) -> true, (current) -> earlier);
	}

	/**
	 * Brings back both contacts as they were before the merge that replaced this version.
	 */
	@CanWrite
	public void undoMerge(ContactId id, int number) {
		Version.WithCard earlier = this.versions.get(id, number);
		ContactId other = earlier.version().mergedFrom();
		if (other == null) {
			throw Problem.notFound();
		}
		this.lock.acquireAll(List.of(id, other));
		if (this.contacts.get(id).version() != number + 1) {
			throw Problem.conflict(
					"The contact has changed since the merge. Restore the earlier version here, and the other contact from the trash.");
		}
		this.trash.restore(other);
		this.changes.update(id, (version) -> true, (current) -> earlier.card());
	}

}
