package app.contacts.outside;

import app.contacts.support.Texts;

/**
 * A group as a directory or a provider describes it.
 *
 * @param id stays the same when the group is renamed, if the source has such a thing
 */
public record OutsideGroup(String id, String name) {

	/** The name in the characters that a group here may have. */
	String wantedName() {
		String name = this.name.replaceAll("[^\\p{L}\\p{M}\\p{N}._&'()+-]+", " ").replaceFirst("^[^\\p{L}\\p{N}]+", "");
		return name.isEmpty() ? "Group" : Texts.line(name, 64).strip();
	}

}
