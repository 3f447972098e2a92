package app.contacts.selection;

import java.util.List;
import java.util.function.Function;

import app.contacts.access.ContactId;
import app.contacts.contact.BulkResult;

/**
 * One thing to do to many contacts.
 *
 * @param past and {@code verb} word the result, as in {@link BulkResult#describe}
 * @param step calls a service, which checks the caller, with some of the contacts
 * @param undoable whether the contacts go to the trash
 */
public record Change(String past, String verb, Function<List<ContactId>, BulkResult> step, boolean undoable) {

	public Change(String past, String verb, Function<List<ContactId>, BulkResult> step) {
		this(past, verb, step, false);
	}

}
