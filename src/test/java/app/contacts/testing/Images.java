package app.contacts.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Random;
import javax.imageio.ImageIO;

import app.contacts.card.ContentLines;

/** Images made by code, as cameras and address books would give them. */
public final class Images {

	private Images() {
	}

	/** Noise does not compress: at this quality a pixel takes about 0.6 bytes. */
	public static byte[] noise(int width, int height, long seed) {
		BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
		new Random(seed).nextBytes(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
		return encoded(image, "jpeg");
	}

	/** White, with a red quarter at the top left. */
	public static byte[] marked(int width, int height, String format) {
		BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
		Graphics2D canvas = image.createGraphics();
		canvas.fillRect(0, 0, width, height);
		canvas.setColor(Color.RED);
		canvas.fillRect(0, 0, width / 2, height / 2);
		return encoded(image, format);
	}

	/** The JPEG with a camera's notes: this orientation, and this text as its place. */
	public static byte[] withExif(byte[] jpeg, int orientation, String place) {
		ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36 + place.length());
		file.put(jpeg, 0, 2).putShort((short) 0xFFE1).putShort((short) (34 + place.length()));
		file.put("Exif\0\0MM\0*".getBytes(StandardCharsets.ISO_8859_1)).putInt(8).putShort((short) 1);
		file.putShort((short) 0x112).putShort((short) 3).putInt(1).putInt(orientation << 16).putInt(0);
		return file.put(place.getBytes(StandardCharsets.ISO_8859_1)).put(jpeg, 2, jpeg.length - 2).array();
	}

	/** A vCard's line, folded as the application folds it, without its line end. */
	public static String photoLine(byte[] jpeg) {
		StringBuilder line = new StringBuilder();
		ContentLines.appendFolded("PHOTO;ENCODING=b;TYPE=JPEG:" + Base64.getEncoder().encodeToString(jpeg), line);
		return line.toString().strip();
	}

	public static BufferedImage decoded(byte[] file) {
		try {
			return ImageIO.read(new ByteArrayInputStream(file));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static byte[] encoded(BufferedImage image, String format) {
		try {
			ByteArrayOutputStream out = new ByteArrayOutputStream();
			ImageIO.write(image, format, out);
			return out.toByteArray();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
