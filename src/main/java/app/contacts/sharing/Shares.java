package app.contacts.sharing;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;

/**
 * For routes that serve books and contacts alike: picks the service method by the id's
 * kind.
 */
public final class Shares {

	/** The start of such a route. */
	public static final String ROUTE = "/{kind:book|contact}s/{number}";

	private Shares() {
	}

	public static void share(SharingService service, ObjectId id, Recipient recipient, Grant grant) {
		if (id instanceof ContactId contact) {
			service.share(contact, recipient, grant);
		}
		else {
			service.share((BookId) id, recipient, grant);
		}
	}

	public static void revoke(SharingService service, ObjectId id, Recipient recipient) {
		if (id instanceof ContactId contact) {
			service.revoke(contact, recipient);
		}
		else {
			service.revoke((BookId) id, recipient);
		}
	}

}
