package app.contacts.tag;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.search.Tags;

/**
 * How many contacts the caller can read, and their most used tags by name.
 *
 * @param book null when it is about all of them
 * @param exact if not, there are at least so many, and maybe other tags
 */
public record Census(@Nullable BookId book, long contacts, List<TagCount> tags, boolean exact) {

	public Optional<TagCount> tag(String name) {
		String key = Tags.key(name);
		return this.tags.stream().filter((tag) -> Tags.key(tag.name()).equals(key)).findFirst();
	}

	/** Such as "1,200" or "2,000+". */
	public String format(long count) {
		return String.format(Locale.ENGLISH, this.exact ? "%,d" : "%,d+", count);
	}

}
