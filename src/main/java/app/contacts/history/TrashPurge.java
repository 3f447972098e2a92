package app.contacts.history;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.BooleanSupplier;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.book.Book;
import app.contacts.book.Books;
import app.contacts.contact.ContactRecords;
import app.contacts.support.Chore;
import app.contacts.support.Timestamps;

/** Deletes for good what has been in the trash for 30 days, in short transactions. */
@Component
public class TrashPurge implements Chore {

	public static final int DAYS = 30;

	private static final int BATCH = 500;

	private final Trash trash;

	private final Books books;

	private final ContactRecords records;

	private final AclWriter acls;

	private final BookLock lock;

	private final TransactionTemplate transactions;

	TrashPurge(Trash trash, Books books, ContactRecords records, AclWriter acls, BookLock lock,
			TransactionTemplate transactions) {
		this.trash = trash;
		this.books = books;
		this.records = records;
		this.acls = acls;
		this.lock = lock;
		this.transactions = transactions;
	}

	@Override
	public void tidyUp() {
		OffsetDateTime cutoff = Timestamps.now().minusDays(DAYS);
		for (BookId book : this.trash.booksWithContactsDeletedBefore(cutoff)) {
			repeat(book, () -> purge(this.trash.deletedBefore(book, cutoff, BATCH)));
		}
		for (BookId book : this.books.trashedBefore(cutoff)) {
			repeat(book, () -> purgeBook(book, cutoff));
		}
	}

	/**
	 * Each step looks again under the lock, because someone may have restored meanwhile.
	 */
	private void repeat(BookId book, BooleanSupplier step) {
		boolean more = true;
		while (more) {
			more = Boolean.TRUE.equals(this.transactions.execute((transaction) -> {
				this.lock.acquireAll(List.of(book));
				return step.getAsBoolean();
			}));
		}
	}

	private boolean purgeBook(BookId book, OffsetDateTime cutoff) {
		if (this.books.find(book).map(Book::deletedAt).filter(cutoff::isAfter).isEmpty()) {
			return false;
		}
		if (purge(this.trash.anyIn(book, BATCH))) {
			return true;
		}
		this.books.delete(book);
		this.acls.delete(List.of(book));
		return false;
	}

	private boolean purge(List<ContactId> due) {
		List<ContactId> ids = this.records.deletableAtOnce(due);
		this.records.delete(ids);
		this.acls.delete(ids);
		return !ids.isEmpty();
	}

}
