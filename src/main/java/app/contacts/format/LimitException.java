package app.contacts.format;

/** Refuses a whole upload, even if just one file in it is damaged or past a limit. */
public class LimitException extends NotAContactsFileException {

	private static final long serialVersionUID = 1L;

	public LimitException(String message) {
		super(message);
	}

}
