package app.contacts.transfer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

import app.contacts.format.CardWriter;
import app.contacts.format.ExportFormat;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** An export's way to the client. Nothing is sent until it is opened. */
public final class Download {

	private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_()-]+");

	private final ExportFormat format;

	private final HttpServletResponse response;

	/** For the format with this key. */
	Download(String key, HttpServletResponse response) {
		this.format = Arrays.stream(ExportFormat.values())
			.filter((known) -> known.key().equalsIgnoreCase(key))
			.findFirst()
			.orElseThrow(() -> Problem.invalid("format",
					"'format' must be vcf, xlsx, csv, google-csv, outlook-csv or ldif."));
		this.response = response;
	}

	ExportFormat format() {
		return this.format;
	}

	CardWriter open(String title) throws IOException {
		String name = UNSAFE.matcher(Texts.line(title, 80)).replaceAll(" ").strip();
		String file = (name.isEmpty() ? "Contacts" : name) + "." + this.format.extension();
		this.response.setContentType(this.format.contentType());
		this.response.setHeader(HttpHeaders.CONTENT_DISPOSITION,
				ContentDisposition.attachment().filename(file, StandardCharsets.UTF_8).build().toString());
		return this.format.writer(this.response.getOutputStream());
	}

}
