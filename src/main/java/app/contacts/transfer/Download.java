package app.contacts.transfer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

import app.contacts.format.CardWriter;
import app.contacts.format.FileFormat;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** An export's way to the client. Nothing is sent until it is opened. */
public final class Download {

	private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_()-]+");

	private final FileFormat format;

	private final HttpServletResponse response;

	/** For the format with this file name extension. */
	Download(String extension, HttpServletResponse response) {
		this.format = Arrays.stream(FileFormat.values())
			.filter((known) -> known.extension().equalsIgnoreCase(extension))
			.findFirst()
			.orElseThrow(() -> Problem.invalid("format", "'format' must be vcf or csv."));
		this.response = response;
	}

	FileFormat format() {
		return this.format;
	}

	CardWriter open(String title) throws IOException {
		String name = UNSAFE.matcher(Texts.line(title, 80)).replaceAll(" ").strip();
		String file = (name.isEmpty() ? "Contacts" : name) + "." + this.format.extension();
		this.response.setContentType(this.format.mediaType() + ";charset=UTF-8");
		this.response.setHeader(HttpHeaders.CONTENT_DISPOSITION,
				ContentDisposition.attachment().filename(file, StandardCharsets.UTF_8).build().toString());
		return this.format.writer(this.response.getOutputStream());
	}

}
