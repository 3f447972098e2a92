package app.contacts.contact;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;
import app.contacts.support.SortKeys;

/**
 * A place in the order of a list. A page that starts there costs the same at any depth.
 */
public record Cursor(String key, long id) {

	private static final Pattern FORM = Pattern.compile("([\\w-]{2,4000})\\.(\\d{1,18})");

	static Cursor at(byte[] sortKey, long id) {
		return new Cursor(Base64.getUrlEncoder().withoutPadding().encodeToString(sortKey), id);
	}

	/** Just before the names that start with this, in any alphabetical order. */
	public static Cursor ahead(String start) {
		return at(SortKeys.of(start), 0);
	}

	/** Null for no text. */
	public static @Nullable Cursor parse(@Nullable String text) {
		if (text == null || text.isEmpty()) {
			return null;
		}
		Matcher parts = FORM.matcher(text);
		if (!parts.matches() || parts.group(1).length() % 4 == 1) {
			throw unknown();
		}
		return new Cursor(parts.group(1), Long.parseLong(parts.group(2)));
	}

	public static Problem unknown() {
		return Problem.invalid("The page marker is not one that a list gave out. Start from the first page.");
	}

	byte[] sortKey() {
		return Base64.getUrlDecoder().decode(this.key);
	}

	@Override
	public String toString() {
		return this.key + "." + this.id;
	}

}
