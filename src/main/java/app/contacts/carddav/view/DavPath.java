package app.contacts.carddav.view;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

import app.contacts.access.BookId;
import app.contacts.carddav.sync.CollectionId;

/**
 * An address under {@code /dav/}. Everyone has a tree of their own, and nobody else's
 * exists for them.
 *
 * @param base the context path
 * @param collection means nothing above the collections
 * @param name the decoded file name; empty unless this is a card
 */
public record DavPath(String base, String user, Kind kind, CollectionId collection, String name) {

	private static final Pattern NAME = Pattern.compile("[^/\\p{Cc}]+");

	private static final Pattern ORIGIN = Pattern.compile("(?i)^https?://[^/]*");

	private static final int MAX_NAME = 255;

	/** Empty if the encoded path, context path included, names nothing of this user's. */
	public static Optional<DavPath> parse(String base, String user, String path) {
		if (!(path + "/").startsWith(base + "/dav/")) {
			return Optional.empty();
		}
		List<String> parts;
		try {
			parts = Arrays.stream(StringUtils.tokenizeToStringArray(path.substring(base.length()), "/", false, true))
				.skip(1)
				.map((part) -> UriUtils.decode(part, StandardCharsets.UTF_8))
				.toList();
		}
		catch (IllegalArgumentException malformed) {
			return Optional.empty();
		}
		DavPath root = new DavPath(base, user, Kind.ROOT, CollectionId.SHARED, "");
		if (parts.isEmpty()) {
			return Optional.of(root);
		}
		if (parts.equals(List.of("principals"))) {
			return Optional.of(root.principals());
		}
		return (parts.size() > 1 && parts.get(1).equalsIgnoreCase(user)) ? root.below(parts) : Optional.empty();
	}

	private Optional<DavPath> below(List<String> parts) {
		if (parts.size() == 2 && parts.get(0).equals("principals")) {
			return Optional.of(principal());
		}
		if (!parts.get(0).equals("addressbooks") || parts.size() > 4) {
			return Optional.empty();
		}
		if (parts.size() == 2) {
			return Optional.of(home());
		}
		return CollectionId.parse(parts.get(2))
			.map(this::collection)
			.map((path) -> (parts.size() == 3) ? path : path.card(parts.get(3)));
	}

	/** False for a file name that no card can have. */
	public boolean isPossible() {
		return this.kind != Kind.CARD || (this.name.length() <= MAX_NAME && NAME.matcher(this.name).matches());
	}

	/**
	 * What a URL, a path or a file name in this collection refers to; see {@link #parse}.
	 */
	public Optional<DavPath> resolve(String reference) {
		String path = ORIGIN.matcher(reference).replaceFirst("");
		return parse(this.base, this.user, path.startsWith("/") ? path : folder().href() + path)
			.filter(DavPath::isPossible);
	}

	/** The collection of principals, which holds only this user. */
	public DavPath principals() {
		return new DavPath(this.base, this.user, Kind.PRINCIPALS, CollectionId.SHARED, "");
	}

	public DavPath principal() {
		return new DavPath(this.base, this.user, Kind.PRINCIPAL, CollectionId.SHARED, "");
	}

	public DavPath home() {
		return new DavPath(this.base, this.user, Kind.HOME, CollectionId.SHARED, "");
	}

	public DavPath collection(CollectionId id) {
		return new DavPath(this.base, this.user, Kind.COLLECTION, id, "");
	}

	/** The collection that this is in, or is. */
	public DavPath folder() {
		return collection(this.collection);
	}

	/** Null unless this is in the collection of a book. */
	public @Nullable BookId book() {
		return this.collection.book();
	}

	public DavPath card(String fileName) {
		return new DavPath(this.base, this.user, Kind.CARD, this.collection, fileName);
	}

	public boolean isInCollection() {
		return this.kind == Kind.COLLECTION || this.kind == Kind.CARD;
	}

	/** The one spelling that answers use, since clients compare hrefs as text. */
	public String href() {
		return this.base + switch (this.kind) {
			case ROOT -> "/dav/";
			case PRINCIPALS -> "/dav/principals/";
			case PRINCIPAL -> "/dav/principals/" + this.user + "/";
			case HOME -> "/dav/addressbooks/" + this.user + "/";
			case COLLECTION, CARD -> "/dav/addressbooks/" + this.user + "/" + this.collection.segment() + "/"
					+ UriUtils.encode(this.name, StandardCharsets.UTF_8).replace("%40", "@");
		};
	}

	public enum Kind {

		ROOT, PRINCIPALS, PRINCIPAL, HOME, COLLECTION, CARD

	}

}
