package app.contacts.card;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An image that is safe to serve: its type comes from its bytes, never from a claim. */
public final class Photo {

	private final byte[] bytes;

	private final String format;

	private Photo(byte[] bytes, String format) {
		this.bytes = bytes;
		this.format = format;
	}

	/**
	 * A photo of these bytes.
	 * @throws InvalidCardException unless the bytes are a JPEG, PNG, GIF or WebP image
	 */
	public static Photo of(byte[] bytes) {
		return sniff(bytes.clone())
			.orElseThrow(() -> new InvalidCardException("The photo must be a JPEG, PNG, GIF or WebP image."));
	}

	/** The image in a PHOTO property; empty for a link or for anything else. */
	public static Optional<Photo> embeddedIn(Property property) {
		String value = property.value();
		if (value.regionMatches(true, 0, "data:", 0, 5)) {
			value = value.substring(value.indexOf(',') + 1);
		}
		if (value.indexOf(':') >= 0) {
			return Optional.empty();
		}
		try {
			// Programs pad wrongly, and the decoder needs no padding.
			return sniff(Base64.getMimeDecoder().decode(value.replace("=", "")));
		}
		catch (IllegalArgumentException ex) {
			return Optional.empty();
		}
	}

	private static Optional<Photo> sniff(byte[] bytes) {
		String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
		if (start.startsWith("\377\330\377")) {
			return Optional.of(new Photo(bytes, "jpeg"));
		}
		if (start.startsWith("\211PNG\r\n\032\n")) {
			return Optional.of(new Photo(bytes, "png"));
		}
		if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) {
			return Optional.of(new Photo(bytes, "gif"));
		}
		boolean webp = start.startsWith("RIFF") && start.startsWith("WEBP", 8);
		return webp ? Optional.of(new Photo(bytes, "webp")) : Optional.empty();
	}

	public byte[] bytes() {
		return this.bytes.clone();
	}

	public String mediaType() {
		return "image/" + this.format;
	}

	public Property toProperty() {
		return new Property("", "PHOTO", List.of(), Base64.getEncoder().encodeToString(this.bytes))
			.plus("ENCODING", "b")
			.plus("TYPE", this.format.toUpperCase(Locale.ROOT));
	}

	@Override
	public boolean equals(Object other) {
		return other instanceof Photo photo && Arrays.equals(this.bytes, photo.bytes);
	}

	@Override
	public int hashCode() {
		return Arrays.hashCode(this.bytes);
	}

}
