package app.contacts.carddav.client;

import java.util.List;
import java.util.Locale;

import app.contacts.card.Property;

/**
 * What one client does to cards. A client of which nothing is known is taken at its word.
 */
interface Habits {

	Habits NONE = new Habits() {
	};

	static Habits of(String userAgent) {
		if (userAgent.startsWith("DAVx5/")) {
			return new Davx5();
		}
		if (userAgent.matches("(iOS|iPadOS|macOS|Mac[ +]OS[ +]X)/.*")) {
			return new Apple();
		}
		// The add-on CardBook has a parser and a form of its own.
		return (userAgent.contains("Thunderbird/") && !userAgent.contains("CardBook")) ? new Thunderbird() : NONE;
	}

	/** Whether it gets 4.0 without asking for it. */
	default boolean needsVersion4() {
		return false;
	}

	/** Whether it repeats a refused upload before every sync, and then does not sync. */
	default boolean isStoppedByARefusal() {
		return false;
	}

	/** Whether it uploads without If-Match, and keeps lines that it does not know. */
	default boolean sendsNoEtag() {
		return false;
	}

	/** A line of a served card, spelled so that the client reads it correctly. */
	default Property spelled(Property line) {
		return line;
	}

	/** The body of an upload, spelled so that it is read as it was meant. */
	default byte[] mended(byte[] upload) {
		return upload;
	}

	/** Takes out of an upload what the client did, and not the user. */
	default void correct(Edit edit) {
	}

	/** Equal for an entry and for what the client sends back if it is not edited. */
	default Object gist(Entry entry) {
		Entry said = Version3.of(entry);
		return List.of(said.line().name(), said.value(), said.labelText(), said.parameters());
	}

	/** For a client that writes each line anew from a value, a label and a mark. */
	static Object gistOfFields(Entry said) {
		String label = (said.line().isFile() || said.is("X-ABADR")) ? "" : said.plainLabel().toLowerCase(Locale.ROOT);
		return List.of(said.line().name(), said.value(), label.equals("other") ? "" : label,
				said.isPreferred() && (said.is("EMAIL") || said.is("TEL")));
	}

}
