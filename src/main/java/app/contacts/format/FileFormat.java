package app.contacts.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

import app.contacts.format.csv.CsvWriter;
import app.contacts.format.vcard.VCardWriter;

/** The formats that are read and written. */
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
		Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
		return (this == CSV) ? new CsvWriter(text) : new VCardWriter(text);
	}

}
