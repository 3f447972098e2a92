package app.contacts.browse;

import java.util.List;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.contact.mark.Marks;
import app.contacts.search.Reason;

/**
 * One row of a list.
 *
 * @param reasons why the search found it, where the row does not show that
 */
public record Listed(ContactView view, Marks marks, List<Reason> reasons) implements Guarded {

	@Override
	public ContactId id() {
		return this.view.id();
	}

	public ContactRow row() {
		return this.view.row();
	}

	/** Empty for a company, whose name says it already. */
	public String organization() {
		return row().organization().equalsIgnoreCase(row().name()) ? "" : row().organization();
	}

}
