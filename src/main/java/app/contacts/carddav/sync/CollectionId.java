package app.contacts.carddav.sync;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;

/** Names one of a user's collections: a book, "Shared with me" or "All contacts". */
public record CollectionId(long value) {

	/** Readable contacts whose book cannot be read. */
	public static final CollectionId SHARED = new CollectionId(0);

	/** Every readable contact. */
	public static final CollectionId ALL = new CollectionId(-1);

	private static final Pattern BOOK = Pattern.compile("[1-9]\\d{0,17}");

	public static CollectionId of(BookId book) {
		return new CollectionId(book.value());
	}

	public static Optional<CollectionId> parse(String segment) {
		return BOOK.matcher(segment).matches() ? Optional.of(of(BookId.valueOf(segment)))
				: Stream.of(SHARED, ALL).filter((id) -> id.segment().equals(segment)).findFirst();
	}

	/** Null for the two that span books. */
	public @Nullable BookId book() {
		return (this.value > 0) ? new BookId(this.value) : null;
	}

	/** Its part of an address. */
	public String segment() {
		if (this.value > 0) {
			return Long.toString(this.value);
		}
		return equals(ALL) ? "all" : "shared";
	}

}
