package app.contacts.contact;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.search.Search;

/**
 * Which of the readable contacts to list.
 *
 * @param sharedOnly only those whose book the caller cannot read
 * @param backwards whether the page lies before {@code from}; it then comes in reverse
 */
public record ContactQuery(Search search, @Nullable BookId book, boolean sharedOnly, @Nullable Cursor from,
		boolean backwards, int limit) {

	public static ContactQuery all(int limit) {
		return new ContactQuery(Search.NONE, null, false, null, false, limit);
	}

	public ContactQuery matching(String typed) {
		return new ContactQuery(Search.parse(typed), this.book, this.sharedOnly, this.from, this.backwards, this.limit);
	}

	public ContactQuery in(@Nullable BookId book) {
		return new ContactQuery(this.search, book, this.sharedOnly, this.from, this.backwards, this.limit);
	}

	public ContactQuery sharedWithMe() {
		return new ContactQuery(this.search, this.book, true, this.from, this.backwards, this.limit);
	}

	public ContactQuery after(@Nullable Cursor cursor) {
		return new ContactQuery(this.search, this.book, this.sharedOnly, cursor, false, this.limit);
	}

	public ContactQuery before(Cursor cursor) {
		return new ContactQuery(this.search, this.book, this.sharedOnly, cursor, true, this.limit);
	}

}
