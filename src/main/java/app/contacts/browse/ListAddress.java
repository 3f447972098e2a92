package app.contacts.browse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactQuery.Only;
import app.contacts.search.Tags;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/**
 * Which list a request means, and the addresses of its neighbours.
 *
 * @param shared whether it is "Shared with me"
 */
public record ListAddress(@Nullable BookId book, boolean shared, Only only, String tag, String q) {

	/**
	 * From the parameters; a form that is not under a book's path sends it as {@code in}.
	 */
	public static ListAddress of(HttpServletRequest request) {
		String book = Requests.text(request, "in");
		if (!book.matches("\\d{0,18}")) {
			throw Problem.notFound();
		}
		return of(book.isEmpty() ? null : new BookId(Long.parseLong(book)), request);
	}

	static ListAddress of(@Nullable BookId book, HttpServletRequest request) {
		String only = Requests.text(request, "only");
		return new ListAddress(book, book == null && isYes(request, "shared"),
				Arrays.stream(Only.values())
					.filter((known) -> key(known).equals(only))
					.findFirst()
					.orElseThrow(() -> Problem.invalid("A list shows only favourites, private or shared-by-me.")),
				Tags.name(Requests.text(request, "tag")), Requests.text(request, "q").strip());
	}

	public ContactQuery query(int limit) {
		ContactQuery query = ContactQuery.all(limit).in(this.book).only(this.only).tagged(this.tag).matching(this.q);
		return this.shared ? query.sharedWithMe() : query;
	}

	/** This list narrowed in each way, by the words for it. */
	public Map<String, ListAddress> choices() {
		Map<String, ListAddress> choices = new LinkedHashMap<>();
		Arrays.stream(Only.values()).forEach((only) -> choices.put(label(only), only(only)));
		return choices;
	}

	static String label(Only only) {
		return switch (only) {
			case ALL -> "All";
			case FAVOURITES -> "Favourites";
			case PRIVATE -> "Private";
			case SHARED_BY_ME -> "Shared by me";
		};
	}

	private ListAddress only(Only only) {
		return new ListAddress(this.book, this.shared, only, this.tag, this.q);
	}

	public ListAddress tagged(String tag) {
		return new ListAddress(this.book, this.shared, this.only, tag, this.q);
	}

	/** The same search among all contacts. */
	public ListAddress everywhere() {
		return new ListAddress(null, false, Only.ALL, "", this.q);
	}

	public ListAddress unsearched() {
		return new ListAddress(this.book, this.shared, this.only, this.tag, "");
	}

	public String route() {
		return (this.book != null) ? this.book.path() : "/contacts";
	}

	/** Of its first page. */
	public String path() {
		return withParameters(route());
	}

	/** Of another page about this list. */
	public String at(String route) {
		return withParameters((this.book != null) ? Forms.withQuery(route, "in", this.book) : route);
	}

	/** All but the book. */
	public Map<String, String> parameters() {
		Map<String, String> parameters = new LinkedHashMap<>();
		parameters.put("shared", this.shared ? "true" : "");
		parameters.put("only", onlyKey());
		parameters.put("tag", Tags.inAddress(this.tag));
		parameters.put("q", this.q);
		parameters.values().removeIf(String::isEmpty);
		return parameters;
	}

	public String onlyKey() {
		return key(this.only);
	}

	/** Whether it is all contacts or a whole book, with or without a search. */
	public boolean isWhole() {
		return this.only == Only.ALL && this.tag.isEmpty();
	}

	private String withParameters(String route) {
		String path = route;
		for (Map.Entry<String, String> parameter : parameters().entrySet()) {
			path = Forms.withQuery(path, parameter.getKey(), parameter.getValue());
		}
		return path;
	}

	private static boolean isYes(HttpServletRequest request, String name) {
		return Set.of("true", "on", "yes", "1").contains(Requests.text(request, name).toLowerCase(Locale.ROOT));
	}

	private static String key(Only only) {
		return (only == Only.ALL) ? "" : only.name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

}
