package app.contacts.book;

import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.access.Guarded;

/**
 * An address book.
 *
 * @param personal whether it came with its owner's account
 * @param revision rises with every change to the book, its contacts or their sharing
 * @param deletedAt when it went to the trash; null while it is in use
 */
public record Book(BookId id, String name, String owner, boolean personal, long revision,
		@Nullable OffsetDateTime deletedAt) implements Guarded {
}
