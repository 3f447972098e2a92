package app.contacts.image;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.jspecify.annotations.Nullable;

/** Cameras store a photo as the sensor saw it, and note how it is to be turned. */
final class Exif {

	private static final int SEARCHED_BYTES = 256 * 1024;

	/** The name of JPEG's segment or PNG's chunk, just before a TIFF header. */
	private static final Pattern START = Pattern.compile("(Exif\0\0|eXIf)(?=II\\*\0|MM\0\\*)");

	private Exif() {
	}

	static BufferedImage upright(BufferedImage image, byte[] file) {
		Orientation orientation = orientation(file);
		return (orientation != null) ? ExifFilterUtils.getFilterForOrientation(orientation).apply(image) : image;
	}

	private static @Nullable Orientation orientation(byte[] file) {
		String head = new String(file, 0, Math.min(file.length, SEARCHED_BYTES), StandardCharsets.ISO_8859_1);
		Matcher start = START.matcher(head);
		try {
			return start.find() ? ExifUtils.getOrientationFromExif(
					("Exif\0\0" + head.substring(start.end())).getBytes(StandardCharsets.ISO_8859_1)) : null;
		}
		catch (RuntimeException damaged) {
			return null;
		}
	}

}
