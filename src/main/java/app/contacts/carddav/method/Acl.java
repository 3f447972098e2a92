package app.contacts.carddav.method;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;

import app.contacts.carddav.view.DavPath;

/**
 * ACL, for which nobody has the privilege: sharing is done on the pages and in the API.
 */
@Component
class Acl implements Verb {

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("ACL");
	}

	@Override
	public void answer(Exchange exchange) {
		throw new AccessDeniedException("Access lists are not changed over CardDAV");
	}

}
