package app.contacts.signin;

import org.springframework.security.core.AuthenticationException;

import app.contacts.support.Texts;

/** The password was not even looked at. */
final class TooManyAttempts extends AuthenticationException {

	private final long seconds;

	TooManyAttempts(long seconds) {
		super("Too many wrong passwords. Try again in " + Texts.count(seconds, "second") + ".");
		this.seconds = seconds;
	}

	long seconds() {
		return this.seconds;
	}

}
