package app.contacts.carddav.method;

import java.io.IOException;

import app.contacts.carddav.view.DavPath;

/** Answers one HTTP method. */
public interface Verb {

	/** The methods, and the kinds of address on which they mean something. */
	boolean answers(String method, DavPath.Kind kind);

	void answer(Exchange exchange) throws IOException;

}
