package app.contacts.carddav;

import java.io.IOException;

/** Answers one HTTP method. */
interface Verb {

	/** The methods, and the kinds of address on which they mean something. */
	boolean answers(String method, DavPath.Kind kind);

	void answer(Exchange exchange) throws IOException;

}
