package app.contacts.outside;

/** One line of a test of the settings. */
public record Finding(boolean good, String text) {

	public static Finding fine(String text) {
		return new Finding(true, text);
	}

	public static Finding wrong(String text) {
		return new Finding(false, text);
	}

}
