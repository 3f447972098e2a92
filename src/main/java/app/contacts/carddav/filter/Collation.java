package app.contacts.carddav.filter;

import java.util.Arrays;

import app.contacts.carddav.xml.DavError;
import app.contacts.search.MatchText;

/** The ways to compare text. What matches in any of them matches in the first. */
public enum Collation {

	UNICODE("i;unicode-casemap"), ASCII("i;ascii-casemap"), OCTET("i;octet");

	private final String id;

	Collation(String id) {
		this.id = id;
	}

	static Collation named(String id) {
		return id.equals("default") ? UNICODE
				: Arrays.stream(values())
					.filter((collation) -> collation.id.equals(id))
					.findFirst()
					.orElseThrow(() -> DavError.forbidden("<card:supported-collation/>"));
	}

	public String id() {
		return this.id;
	}

	String fold(String text) {
		return switch (this) {
			case UNICODE -> MatchText.fold(text);
			case ASCII -> asciiUpperCase(text);
			case OCTET -> text;
		};
	}

	private static String asciiUpperCase(String text) {
		StringBuilder upper = new StringBuilder(text.length());
		text.chars().forEach((c) -> upper.append((char) ((c < 128) ? Character.toUpperCase(c) : c)));
		return upper.toString();
	}

}
