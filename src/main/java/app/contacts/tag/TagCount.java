package app.contacts.tag;

import app.contacts.search.Tags;

/** A tag, and on how many of the caller's contacts it is. */
public record TagCount(String name, long count) {

	/** What a link to the tag sends as {@code tag}. */
	public String inAddress() {
		return Tags.inAddress(this.name);
	}

}
