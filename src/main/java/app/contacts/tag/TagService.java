package app.contacts.tag;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Sids;
import app.contacts.book.Books;
import app.contacts.card.Card;
import app.contacts.contact.BulkResult;
import app.contacts.contact.ContactService;
import app.contacts.search.Tags;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** The tags of the contacts that the caller can read. */
@Service
@Transactional
public class TagService {

	/** In the sidebar. */
	private static final int FEW = 12;

	private static final int MAX_LISTED = 50_000;

	/** Every page shows the sidebar, so its counts give up at so many. */
	private static final int AUDIENCES_ADDED = 500;

	private final TagCounts counts;

	private final Books books;

	private final ContactService contacts;

	TagService(TagCounts counts, Books books, ContactService contacts) {
		this.counts = counts;
		this.books = books;
		this.contacts = contacts;
	}

	/** The few that are used most, and {@code current} if any contact has it. */
	@PreAuthorize("isAuthenticated() and (#book == null or hasPermission(#book, 'read'))")
	public Census glance(@Nullable BookId book, String current) {
		return this.counts.count(Sids.ofCaller(), book, current, FEW, AUDIENCES_ADDED);
	}

	/** By name, with exact counts. */
	@PreAuthorize("isAuthenticated() and (#book == null or hasPermission(#book, 'read'))")
	public List<TagCount> all(@Nullable BookId book) {
		return this.counts
			.count(Sids.ofCaller(), (book != null) ? this.books.get(book).id() : null, "", MAX_LISTED,
					Integer.MAX_VALUE)
			.tags();
	}

	@PreAuthorize("isAuthenticated()")
	public BulkResult add(List<ContactId> ids, String typed) {
		String tag = required(typed);
		return this.contacts.updateAll(ids, (card) -> has(card, tag) ? card
				: card.withTags(Stream.concat(card.fields().tags().stream(), Stream.of(tag)).toList()));
	}

	@PreAuthorize("isAuthenticated()")
	public BulkResult remove(List<ContactId> ids, String typed) {
		return replace(ids, required(typed), "");
	}

	/** To the name of another tag, it joins the two. */
	@PreAuthorize("isAuthenticated()")
	public BulkResult rename(List<ContactId> ids, String from, String typed) {
		return replace(ids, from, required(typed));
	}

	private BulkResult replace(List<ContactId> ids, String from, String to) {
		Set<String> replaced = Set.copyOf(List.of(Tags.key(from), Tags.key(to)));
		return this.contacts.updateAll(ids, (card) -> {
			if (!has(card, from)) {
				throw Problem.conflict("Without that tag.");
			}
			return card.withTags(
					card.fields().tags().stream().map((tag) -> replaced.contains(Tags.key(tag)) ? to : tag).toList());
		});
	}

	private static boolean has(Card card, String tag) {
		return card.fields().tags().stream().map(Tags::key).anyMatch(Tags.key(tag)::equals);
	}

	private static String required(String typed) {
		return Texts.requireName("name", typed, Tags.MAX_LENGTH);
	}

}
