package app.contacts.photo;

import app.contacts.support.Problem;

/** The forms in which a photo is served. */
public enum PhotoSize {

	ORIGINAL, MEDIUM, THUMBNAIL;

	/** As a request names it; empty for the original. */
	public static PhotoSize named(String name) {
		return switch (name) {
			case "", "original" -> ORIGINAL;
			case "medium" -> MEDIUM;
			case "thumbnail" -> THUMBNAIL;
			default -> throw Problem.invalid("size", "The size of a photo is 'thumbnail', 'medium' or 'original'.");
		};
	}

}
