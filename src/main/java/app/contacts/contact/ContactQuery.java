package app.contacts.contact;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.search.Search;
import app.contacts.search.Tags;

/**
 * Which of the readable contacts to list, and in which order.
 *
 * @param sharedOnly only those whose book the caller cannot read
 * @param backwards whether the page lies before {@code from}; it then comes in reverse
 */
public record ContactQuery(Search search, @Nullable BookId book, boolean sharedOnly, @Nullable Cursor from,
		boolean backwards, int limit, Narrowing narrowing, SortOrder order) {

	public ContactQuery(Search search, @Nullable BookId book, boolean sharedOnly, @Nullable Cursor from,
			boolean backwards, int limit) {
		this(search, book, sharedOnly, from, backwards, limit, new Narrowing("", Only.ALL), SortOrder.NAME);
	}

	public static ContactQuery all(int limit) {
		return new ContactQuery(Search.NONE, null, false, null, false, limit);
	}

	public ContactQuery matching(String typed) {
		return which(Search.parse(typed), this.book, this.sharedOnly, this.narrowing);
	}

	public ContactQuery in(@Nullable BookId book) {
		return which(this.search, book, this.sharedOnly, this.narrowing);
	}

	public ContactQuery sharedWithMe() {
		return which(this.search, this.book, true, this.narrowing);
	}

	/** A blank tag narrows nothing. */
	public ContactQuery tagged(String tag) {
		return which(this.search, this.book, this.sharedOnly, new Narrowing(Tags.key(tag), this.narrowing.only()));
	}

	public ContactQuery only(Only only) {
		return which(this.search, this.book, this.sharedOnly, new Narrowing(this.narrowing.tagKey(), only));
	}

	public ContactQuery sortedBy(SortOrder order) {
		return page(this.from, this.backwards, order);
	}

	public ContactQuery after(@Nullable Cursor cursor) {
		return page(cursor, false, this.order);
	}

	public ContactQuery before(Cursor cursor) {
		return page(cursor, true, this.order);
	}

	private ContactQuery which(Search search, @Nullable BookId book, boolean sharedOnly, Narrowing narrowing) {
		return new ContactQuery(search, book, sharedOnly, this.from, this.backwards, this.limit, narrowing, this.order);
	}

	private ContactQuery page(@Nullable Cursor from, boolean backwards, SortOrder order) {
		return new ContactQuery(this.search, this.book, this.sharedOnly, from, backwards, this.limit, this.narrowing,
				order);
	}

	/** Whether anything but a book or the caller's access keeps contacts out. */
	boolean isNarrowed() {
		return !this.search.clauses().isEmpty() || !this.narrowing.tagKey().isEmpty()
				|| this.narrowing.only() != Only.ALL;
	}

	public record Narrowing(String tagKey, Only only) {
	}

	/** What the contacts are to the caller. */
	public enum Only {

		ALL, FAVOURITES, PRIVATE,

		/**
		 * Those that the caller manages, and that are shared with someone else beyond
		 * their book.
		 */
		SHARED_BY_ME

	}

}
