package app.contacts.access;

import java.util.EnumSet;
import java.util.Set;

/** Names a contact. */
public record ContactId(long value) implements ObjectId {

	public static final String TYPE = "contact";

	public static final long CLASS_ID = 2;

	/** Spring's conversion of path variables finds this by its name. */
	public static ContactId valueOf(String text) {
		return new ContactId(Long.parseLong(text));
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
		return EnumSet.complementOf(EnumSet.of(Right.CREATE));
	}

	@Override
	public String toString() {
		return Long.toString(this.value);
	}

}
