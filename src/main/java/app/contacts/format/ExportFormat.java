package app.contacts.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

import app.contacts.format.export.CsvWriter;
import app.contacts.format.export.WorkbookWriter;
import app.contacts.format.ldif.LdifWriter;
import app.contacts.format.vcard.VCardWriter;

/** The files that can be written. */
public enum ExportFormat {

	VCARD("vcf", "vcf", "text/vcard;charset=UTF-8"),

	WORKBOOK("xlsx", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),

	CSV("csv", "csv", "text/csv;charset=UTF-8"),

	GOOGLE("google-csv", "csv", "text/csv;charset=UTF-8"),

	OUTLOOK("outlook-csv", "csv", "text/csv;charset=UTF-8"),

	LDIF("ldif", "ldif", "text/x-ldif;charset=UTF-8");

	private final String key;

	private final String extension;

	private final String contentType;

	ExportFormat(String key, String extension, String contentType) {
		this.key = key;
		this.extension = extension;
		this.contentType = contentType;
	}

	/** Its name in a request. */
	public String key() {
		return this.key;
	}

	public String extension() {
		return this.extension;
	}

	public String contentType() {
		return this.contentType;
	}

	public CardWriter writer(OutputStream out) throws IOException {
		Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
		return switch (this) {
			case VCARD -> new VCardWriter(text);
			case WORKBOOK -> new WorkbookWriter(out);
			case CSV -> CsvWriter.forSpreadsheets(text);
			case GOOGLE -> CsvWriter.forGoogle(text);
			case OUTLOOK -> CsvWriter.forOutlook(text);
			case LDIF -> new LdifWriter(text);
		};
	}

}
