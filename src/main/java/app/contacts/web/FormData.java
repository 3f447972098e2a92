package app.contacts.web;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletRequest;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * A request's fields and files. They are read when first asked for, so that a request
 * which is refused earlier costs nothing.
 */
final class FormData implements Closeable {

	private static final int MAX_FIELDS = 20_000;

	private static final int MAX_FILES = 1_000;

	private static final int MAX_PART_HEADERS = 8 * 1024;

	private static final int MAX_TEXT_BYTES = 10 * 1024 * 1024;

	private static final Pattern FIELD = Pattern.compile("(?=[^&])([^&=]*+)=?([^&]*+)");

	private final MultiValueMap<String, String> fields = new LinkedMultiValueMap<>();

	private final MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();

	private final List<Path> onDisk = new ArrayList<>();

	private final HttpServletRequest request;

	private int maxTextBytes = MAX_TEXT_BYTES;

	private int textBytes;

	private int fieldCount;

	private boolean started;

	private @Nullable RuntimeException failure;

	FormData(HttpServletRequest request) {
		this.request = request;
	}

	void limitTextTo(int bytes) {
		this.maxTextBytes = bytes;
	}

	MultiValueMap<String, String> fields() {
		readOnce();
		return this.fields;
	}

	MultiValueMap<String, MultipartFile> files() {
		readOnce();
		return this.files;
	}

	@Override
	public void close() throws IOException {
		for (Path file : this.onDisk) {
			Files.deleteIfExists(file);
		}
	}

	/** A failure is kept, so that nobody goes on with half a form. */
	private void readOnce() {
		if (!this.started) {
			this.started = true;
			try {
				read();
			}
			catch (CharacterCodingException | IllegalArgumentException malformed) {
				this.failure = Problem.invalid("The address or the form data of this request is malformed.");
			}
			catch (IOException broken) {
				this.failure = incomplete();
			}
			catch (RuntimeException refused) {
				this.failure = refused;
			}
		}
		if (this.failure != null) {
			throw this.failure;
		}
	}

	private void read() throws IOException {
		readEncoded(Objects.requireNonNullElse(this.request.getQueryString(), "").getBytes(StandardCharsets.UTF_8),
				StandardCharsets.UTF_8);
		// The API takes bodies as they are, and curl labels any file as a form.
		if (!this.request.getMethod().equals("POST") || Requests.path(this.request).startsWith("/api/")) {
			return;
		}
		if (SizeLimitFilter.isMultipart(this.request)) {
			readParts();
		}
		else if (StringUtils.startsWithIgnoreCase(this.request.getContentType(),
				MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
			Charset named = MediaType.parseMediaType(this.request.getContentType()).getCharset();
			readEncoded(text(this.request.getInputStream()), Objects.requireNonNullElse(named, StandardCharsets.UTF_8));
		}
	}

	private void readEncoded(byte[] form, Charset charset) throws CharacterCodingException {
		Matcher field = FIELD.matcher(new String(form, StandardCharsets.ISO_8859_1));
		while (field.find()) {
			add(decode(unescape(field.group(1)), charset), decode(unescape(field.group(2)), charset));
		}
	}

	private void readParts() throws IOException {
		JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
		parser.setHeaderCharset(StandardCharsets.UTF_8);
		parser.setMaxPartHeaderSize(MAX_PART_HEADERS);
		FileItemInputIterator parts = parser.getItemIterator(this.request);
		while (parts.hasNext()) {
			FileItemInput part = parts.next();
			if (part.isFormField()) {
				add(part.getFieldName(), decode(text(part.getInputStream()), StandardCharsets.UTF_8));
			}
			else {
				// getName() refuses what the server's own file system could not spell.
				String name = Objects.requireNonNullElse(parser.getFileName(part.getHeaders()), "");
				this.files.add(part.getFieldName(), new UploadedFile(part.getFieldName(), name, part.getContentType(),
						store(part.getInputStream())));
			}
		}
	}

	private void add(String name, String value) {
		if (++this.fieldCount > MAX_FIELDS) {
			throw tooLarge("A form has at most " + Texts.count(MAX_FIELDS, "field") + ".");
		}
		this.fields.add(name, value);
	}

	private byte[] text(InputStream in) throws IOException {
		byte[] text = in.readNBytes(this.maxTextBytes - this.textBytes + 1);
		this.textBytes += text.length;
		if (this.textBytes > this.maxTextBytes) {
			throw tooLarge((this.maxTextBytes == MAX_TEXT_BYTES) ? "The text in a form has at most 10 MB."
					: "Before you have signed in, a form has at most " + this.maxTextBytes / 1024 + " KB.");
		}
		return text;
	}

	private Path store(InputStream in) {
		if (this.onDisk.size() == MAX_FILES) {
			throw tooLarge("An upload has at most " + Texts.count(MAX_FILES, "file") + ".");
		}
		try {
			Path file = Files.createTempFile("contacts-upload", null);
			this.onDisk.add(file);
			try (OutputStream out = Files.newOutputStream(file)) {
				byte[] buffer = new byte[64 * 1024];
				for (int count = receive(in, buffer); count >= 0; count = receive(in, buffer)) {
					out.write(buffer, 0, count);
				}
			}
			return file;
		}
		catch (IOException ours) {
			// A full disk is not the sender's fault.
			throw new UncheckedIOException(ours);
		}
	}

	private static int receive(InputStream in, byte[] buffer) {
		try {
			return in.read(buffer);
		}
		catch (IOException broken) {
			throw incomplete();
		}
	}

	private static byte[] unescape(String escaped) {
		return URLDecoder.decode(escaped, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1);
	}

	/** Strict, where {@code new String} would change the text without a word. */
	private static String decode(byte[] text, Charset charset) throws CharacterCodingException {
		return charset.newDecoder().decode(ByteBuffer.wrap(text)).toString();
	}

	private static Problem incomplete() {
		return Problem.invalid("The form or its file did not arrive whole. Send it again.");
	}

	private static Problem tooLarge(String message) {
		return new Problem(HttpStatus.CONTENT_TOO_LARGE, message);
	}

}
