package app.contacts.contact;

import org.springframework.http.HttpStatus;

import app.contacts.support.Problem;

/** The contact is no longer at the version that the change was based on. */
public final class EditConflict extends Problem {

	public EditConflict(ContactRow current) {
		super(HttpStatus.PRECONDITION_FAILED, current.updatedBy() + " changed this contact after you opened it.");
	}

}
