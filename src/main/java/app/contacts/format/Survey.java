package app.contacts.format;

import java.io.IOException;

/** A file that has been gone through once, so that it is known how to read it. */
public interface Survey {

	/** Without a preview. */
	Inspection findings();

	CardParser open() throws IOException;

	/** False for a table whose columns have yet to be chosen. */
	default boolean hasContacts() {
		return findings().table().map(Inspection.Table::identifiesContacts).orElse(true);
	}

}
