package app.contacts.photo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;

import app.contacts.card.Photo;
import app.contacts.image.Picture;
import app.contacts.support.HeavyWork;
import app.contacts.support.Problem;

/** Makes a contact's photo of a file that someone has chosen. */
final class Uploads {

	/** Sharp on a phone's call screen. */
	static final int SIDE = 1_024;

	private static final int MAX_FILE_BYTES = 20 * 1024 * 1024;

	private static final int MAX_STORED_BYTES = 400 * 1024;

	/** Where a PNG or a GIF can say more than its pixels. */
	private static final Pattern METADATA = Pattern.compile("eXIf|tEXt|zTXt|iTXt|XMP Data");

	private Uploads() {
	}

	static Photo prepare(Resource file) {
		try {
			long size = file.contentLength();
			if (size > MAX_FILE_BYTES) {
				throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "A photo can have 20 MB at most.");
			}
			return HeavyWork.run(() -> fit(read(file, (int) size)));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	static Photo stored(Picture picture) {
		return Photo.of(picture.within(SIDE).jpeg(MAX_STORED_BYTES));
	}

	private static Photo read(Resource file, int size) {
		byte[] bytes = new byte[size];
		try (InputStream in = file.getInputStream()) {
			in.readNBytes(bytes, 0, size);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		if (new String(bytes, 0, Math.min(size, 12), StandardCharsets.ISO_8859_1)
			.matches("(?s)....ftyp(hei|mif|avi).")) {
			throw Problem.invalid("This is a HEIC or AVIF image. Export it as JPEG, and choose that file.");
		}
		return Photo.of(bytes);
	}

	/** A small drawing stays as it is, with its sharp edges and its transparency. */
	private static Photo fit(Photo given) {
		Picture picture = Picture.decode(given, SIDE);
		if (given.mediaType().matches("image/(png|gif)") && picture.longerSide() <= SIDE) {
			byte[] bytes = given.bytes();
			if (bytes.length <= MAX_STORED_BYTES
					&& !METADATA.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
				return given;
			}
		}
		return stored(picture);
	}

}
