package app.contacts.history;

import java.util.List;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookLock;
import app.contacts.access.CanWrite;
import app.contacts.access.ContactId;
import app.contacts.access.Right;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.support.Problem;

/** Earlier versions, for whoever may edit the contact. */
@Service
@Transactional
public class HistoryService {

	private final Versions versions;

	private final UndoneMerges undone;

	private final Contacts contacts;

	private final ContactService changes;

	private final TrashService trash;

	private final BookLock lock;

	HistoryService(Versions versions, UndoneMerges undone, Contacts contacts, ContactService changes,
			TrashService trash, BookLock lock) {
		this.versions = versions;
		this.undone = undone;
		this.contacts = contacts;
		this.changes = changes;
		this.trash = trash;
		this.lock = lock;
	}

	/** Newest first, from below the version {@code before}. */
	@CanWrite
	public List<Version> list(ContactId id, int before, int limit) {
		List<UndoneMerges.Span> withheld = this.undone.withheldFromCaller(id);
		return this.versions.of(this.contacts.get(id).id(), before, limit, withheld)
			.stream()
			.map((version) -> told(version, withheld))
			.toList();
	}

	@CanWrite
	public Version.WithCard get(ContactId id, int number) {
		List<UndoneMerges.Span> withheld = this.undone.withheldFromCaller(id);
		if (withheld.stream().anyMatch((span) -> span.holds(number))) {
			throw Problem.notFound();
		}
		Version.WithCard found = this.versions.get(this.contacts.get(id).id(), number);
		return new Version.WithCard(told(found.version(), withheld), found.card());
	}

	/** Restoring is a change like any other, so it can be taken back in turn. */
	@CanWrite
	public void restore(ContactId id, int number) {
		this.lock.acquire(id, Right.WRITE);
		returnTo(get(id, number));
	}

	/**
	 * Brings back both contacts as they were before the merge that replaced this version.
	 */
	@CanWrite
	public void undoMerge(ContactId id, int number) {
		Version.WithCard earlier = get(id, number);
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
		returnTo(earlier);
	}

	private void returnTo(Version.WithCard earlier) {
		ContactId id = earlier.version().id();
		this.undone.noteReturnTo(id, earlier.version().number(), this.contacts.get(id).version());
		this.changes.update(id, (version) -> true, (current) -> earlier.card());
	}

	/** Without the merge, if the caller may know nothing of it. */
	private static Version told(Version version, List<UndoneMerges.Span> withheld) {
		return withheld.stream().anyMatch((span) -> span.before() == version.number())
				? new Version(version.id(), version.number(), version.replacedAt(), version.replacedBy(), "", null)
				: version;
	}

}
