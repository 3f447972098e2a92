package app.contacts.access;

import java.util.EnumSet;
import java.util.Set;

/** Names an address book. */
public record BookId(long value) implements ObjectId {

	public static final String TYPE = "book";

	public static final long CLASS_ID = 1;

	/** Spring's conversion of path variables finds this by its name. */
	public static BookId valueOf(String text) {
		return new BookId(Long.parseLong(text));
	}

	@Override
	public String type() {
		return TYPE;
	}

	@Override
	public long classId() {
		return CLASS_ID;
	}

	@Override
	public Set<Right> rights() {
		return EnumSet.allOf(Right.class);
	}

	@Override
	public String toString() {
		return Long.toString(this.value);
	}

}
