package app.contacts.sharing;

import java.util.List;

import app.contacts.access.Decision;
import app.contacts.access.ObjectId;

/** What one user may do with a book or a contact, and why. */
public record Explanation(ObjectId id, String title, String username, List<Line> lines) {

	/**
	 * One permission.
	 *
	 * @param reason such as "the group Sales is Editor on the book Customers"
	 */
	public record Line(Decision decision, String reason) {

		/** "can edit" or "cannot edit". */
		public String verdict() {
			return (this.decision.allowed() ? "can " : "cannot ") + this.decision.right().verb();
		}

	}

}
