package app.contacts.signin;

import java.util.Optional;

import org.springframework.security.core.AuthenticationException;

import app.contacts.account.Account;

/** The directory's part in {@link PasswordCheck}. There is a bean only while it is on. */
public interface DirectoryPasswords {

	/**
	 * The account of whoever has this name and password in the directory. It need not be
	 * the one found here under that name, and it may be new or disabled.
	 * @throws Unavailable if the directory could not say
	 */
	Optional<Account> check(String typedName, Optional<Account> found, String password);

	/** The account that {@link #check} gave a moment ago, without asking again. */
	Optional<Account> recall(String typedName, String password);

	/** The password is neither right nor wrong. */
	final class Unavailable extends AuthenticationException {

		public Unavailable() {
			super("The company directory cannot be reached, so your password could not be checked. Try again later.");
		}

	}

}
