package app.contacts.card;

/** A card or a photo that cannot be accepted. The message is written for users. */
public class InvalidCardException extends RuntimeException {

	private static final long serialVersionUID = 1L;

	public InvalidCardException(String message) {
		super(message);
	}

}
