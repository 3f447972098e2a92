package app.contacts.format;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The two kinds of file: whole cards, or records that hold less. A workbook or LDIF is
 * read as {@code CSV}. {@link ExportFormat} has all that can be written.
 */
public enum FileFormat {

	VCARD("vcf", "text/vcard"), CSV("csv", "text/csv");

	private final String extension;

	private final String mediaType;

	FileFormat(String extension, String mediaType) {
		this.extension = extension;
		this.mediaType = mediaType;
	}

	public String extension() {
		return this.extension;
	}

	/** Without the charset, which for an export is always UTF-8. */
	public String mediaType() {
		return this.mediaType;
	}

	public CardWriter writer(OutputStream out) throws IOException {
		return ((this == CSV) ? ExportFormat.CSV : ExportFormat.VCARD).writer(out);
	}

}
