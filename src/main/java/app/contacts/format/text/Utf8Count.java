package app.contacts.format.text;

/**
 * How much of some raw text is UTF-8. Legacy text seldom is by chance.
 *
 * @param good the number of well-formed characters beyond ASCII
 * @param bad the number of bytes that belong to none
 */
public record Utf8Count(int good, int bad) {

	public static Utf8Count count(String raw) {
		int good = 0;
		int bad = 0;
		int at = 0;
		while (at < raw.length()) {
			int length = lengthAt(raw, at);
			good += (length > 1) ? 1 : 0;
			bad += (length == 0) ? 1 : 0;
			at += Math.max(length, 1);
		}
		return new Utf8Count(good, bad);
	}

	/** The number of bytes in the character that starts here, or 0 if none does. */
	static int lengthAt(String raw, int at) {
		char lead = raw.charAt(at);
		if (lead < 0x80) {
			return 1;
		}
		int length = (lead < 0xC2 || lead > 0xF4) ? 0 : (lead < 0xE0) ? 2 : (lead < 0xF0) ? 3 : 4;
		for (int next = at + 1; next < at + length; next++) {
			if (next >= raw.length() || (raw.charAt(next) & 0xC0) != 0x80) {
				return 0;
			}
		}
		return length;
	}

	boolean isAscii() {
		return this.good == 0 && this.bad == 0;
	}

	/** UTF-8 into which an editor has put a legacy byte or two. */
	boolean hasStrayBytes() {
		return this.bad > 0 && this.good > 2 * this.bad;
	}

}
