package app.contacts.format;

import app.contacts.card.Text;

/** Something in a file that its owner should know of. Lines count from 1. */
public record Problem(int line, String message) {

	private static final int EXCERPT = 60;

	/** The start of a value, in quotes, for use in a message. */
	public static String quote(String value) {
		String start = Text.oneLine(value.substring(0, Math.min(value.length(), EXCERPT)));
		return "\"" + start + ((value.length() > EXCERPT) ? "…\"" : "\"");
	}

}
