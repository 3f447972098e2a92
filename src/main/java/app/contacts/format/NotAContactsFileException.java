package app.contacts.format;

/**
 * A file that cannot be imported at all. The message tells a user why, and what to do.
 */
public class NotAContactsFileException extends RuntimeException {

	private static final long serialVersionUID = 1L;

	public NotAContactsFileException(String message) {
		super(message);
	}

}
