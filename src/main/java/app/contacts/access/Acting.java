package app.contacts.access;

import org.springframework.http.HttpStatus;

import app.contacts.audit.Actor;
import app.contacts.support.Problem;

/**
 * An administrator who acts as a user may take access away, but gives none: it would
 * outlast the acting, in the user's name.
 */
public final class Acting {

	private Acting() {
	}

	/**
	 * Does nothing unless the caller is acting.
	 * @param what completes "you cannot"
	 */
	public static void refuse(String what) {
		if (!Actor.current().actingAs().isEmpty()) {
			throw new Problem(HttpStatus.FORBIDDEN,
					"While you act as someone, nobody can be given new access, so you cannot " + what + ".");
		}
	}

}
