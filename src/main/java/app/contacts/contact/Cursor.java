package app.contacts.contact;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;

/**
 * A place in the order of names. A page that starts there costs the same at any depth.
 */
public record Cursor(String key, long id) {

	private static final Pattern FORM = Pattern.compile("([\\w-]{2,4000})\\.(\\d{1,18})");

	static Cursor at(byte[] sortKey, long id) {
		return new Cursor(Base64.getUrlEncoder().withoutPadding().encodeToString(sortKey), id);
	}

	/** Null for no text. */
	public static @Nullable Cursor parse(@Nullable String text) {
		if (text == null || text.isEmpty()) {
			return null;
		}
		Matcher parts = FORM.matcher(text);
		if (!parts.matches() || parts.group(1).length() % 4 == 1) {
			throw Problem.invalid("The page marker is not one that a list gave out. Start from the first page.");
		}
		return new Cursor(parts.group(1), Long.parseLong(parts.group(2)));
	}

	byte[] sortKey() {
		return Base64.getUrlDecoder().decode(this.key);
	}

	@Override
	public String toString() {
		return this.key + "." + this.id;
	}

}
