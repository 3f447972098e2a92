package app.contacts.transfer;

import app.contacts.transfer.match.Written;

/** Follows an import from inside its transaction. Throwing rolls the import back. */
interface ImportWatcher {

	ImportWatcher NONE = new ImportWatcher() {
	};

	/** After each batch. */
	default void advanced(long bytesRead) {
	}

	/** What this writes commits together with the contacts. */
	default void finishing(ImportReport report, Written written) {
	}

}
