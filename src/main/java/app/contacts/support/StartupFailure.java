package app.contacts.support;

/**
 * Stops start-up for a reason that the operator can mend; a stack trace would hide it.
 */
public class StartupFailure extends RuntimeException {

	public StartupFailure(String message) {
		super(message, null, false, false);
	}

}
