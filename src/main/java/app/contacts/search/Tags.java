package app.contacts.search;

import com.ibm.icu.text.Normalizer2;

import app.contacts.support.Secrets;
import app.contacts.support.Texts;

/** When two tags are the same: whatever their case, but not their accents. */
public final class Tags {

	/** As for any typed value. A longer one is known by its start. */
	public static final int MAX_LENGTH = 1_000;

	private static final int MAX_KEY = 100;

	private Tags() {
	}

	/** Equal for equal tags, short enough for an index, and its own key. */
	public static String key(String tag) {
		String folded = Normalizer2.getNFKCCasefoldInstance().normalize(name(tag)).strip();
		boolean fits = folded.length() <= MAX_KEY && (!folded.isEmpty() || tag.isBlank());
		return fits ? folded : Secrets.sha256(folded);
	}

	/** As lists show it. */
	public static String name(String tag) {
		return Texts.line(tag.strip(), MAX_LENGTH).strip();
	}

	/** What stands for the tag in an address, whose length is limited. */
	public static String inAddress(String tag) {
		return (tag.length() <= MAX_KEY) ? tag : key(tag);
	}

}
