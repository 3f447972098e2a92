package app.contacts.format.archive;

import app.contacts.format.ContactFile;
import app.contacts.format.LimitException;

/** What one upload may unpack, with all the archives and workbooks inside it. */
final class ZipBudget {

	static final int MOST_ENTRIES = 100_000;

	static final int MOST_LEVELS = 3;

	/** A sheet's XML is several times the size of its text. */
	static final long MOST_WORKBOOK_BYTES = 500L * 1024 * 1024;

	private long entries;

	private long fileBytes;

	private long workbookBytes;

	private long characters;

	static LimitException tooManyEntries() {
		return new LimitException(
				"The archive has more than 100,000 entries. Split it, or join its vCards into one file.");
	}

	/** A small workbook can name one long text in any number of cells. */
	void spendText(long more) {
		this.characters += more;
		if (this.characters > ContactFile.MAX_FILE_BYTES) {
			throw new LimitException("The sheets hold more than 200 MB of text. Split the workbook.");
		}
	}

	/** By the sizes that the entries declare, to which reading holds them. */
	void spend(Zip zip, boolean workbook) {
		this.entries += zip.size();
		if (this.entries > MOST_ENTRIES) {
			throw tooManyEntries();
		}
		long bytes = zip.unpackedSize();
		this.fileBytes += workbook ? 0 : bytes;
		this.workbookBytes += workbook ? bytes : 0;
		if (this.fileBytes > ContactFile.MAX_FILE_BYTES) {
			throw new LimitException("The archive unpacks to more than 200 MB. Split it into smaller ones.");
		}
		if (this.workbookBytes > MOST_WORKBOOK_BYTES) {
			throw new LimitException(
					"The workbook unpacks to more than 500 MB. Split it, or save it as \"CSV UTF-8\".");
		}
	}

}
