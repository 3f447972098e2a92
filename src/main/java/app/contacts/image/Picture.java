package app.contacts.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import net.coobird.thumbnailator.Thumbnails;

import app.contacts.card.Photo;
import app.contacts.support.Problem;

/** A decoded image: upright, opaque, and with nothing but its pixels. */
public final class Picture {

	private static final int CELLS = 16;

	private final BufferedImage image;

	private Picture(BufferedImage image) {
		this.image = image;
	}

	/**
	 * Decodes no more pixels than a result with sides of this length needs.
	 * @throws Problem if the photo is damaged, or states a size past the limit
	 */
	public static Picture decode(Photo photo, int side) {
		byte[] bytes = photo.bytes();
		BufferedImage decoded = Codecs.decode(bytes, photo.mediaType(), side);
		BufferedImage opaque = draw(decoded.getWidth(), decoded.getHeight(), Color.WHITE,
				(canvas) -> canvas.drawImage(decoded, 0, 0, null));
		return new Picture(Exif.upright(opaque, bytes));
	}

	/** Stands in for a photo that cannot be decoded. */
	public static Picture silhouette() {
		return painted(192, new Color(0xD5DAE1), (canvas) -> {
			canvas.setColor(new Color(0x8A94A3));
			canvas.fillOval(60, 36, 72, 72);
			canvas.fillOval(24, 120, 144, 144);
		});
	}

	/** A picture of whatever the painter draws on a square of this colour. */
	public static Picture painted(int side, Color ground, Consumer<Graphics2D> painter) {
		return new Picture(draw(side, side, ground, painter));
	}

	/**
	 * Whether one photo is the other, scaled or compressed anew. False if one is damaged.
	 */
	public static boolean lookAlike(Photo one, Photo other) {
		try {
			BufferedImage first = decode(one, 8 * CELLS).image;
			BufferedImage second = decode(other, 8 * CELLS).image;
			double shapes = (double) first.getWidth() * second.getHeight() / first.getHeight() / second.getWidth();
			int[] these = cells(first);
			int[] those = cells(second);
			IntSummaryStatistics differences = IntStream.range(0, these.length)
				.map((at) -> Math.abs(these[at] - those[at]))
				.summaryStatistics();
			return Math.abs(shapes - 1) < 0.02 && differences.getAverage() < 3 && differences.getMax() < 32;
		}
		catch (Problem damaged) {
			return false;
		}
	}

	/** The red, green and blue of each cell of a coarse grid. */
	private static int[] cells(BufferedImage image) {
		try {
			return Thumbnails.of(image)
				.forceSize(CELLS, CELLS)
				.imageType(BufferedImage.TYPE_INT_RGB)
				.asBufferedImage()
				.getRaster()
				.getPixels(0, 0, CELLS, CELLS, (int[]) null);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	public int longerSide() {
		return Math.max(this.image.getWidth(), this.image.getHeight());
	}

	public Picture cropped(Crop crop) {
		int width = this.image.getWidth();
		int height = this.image.getHeight();
		int side = Math.max(1, Math.min(width, height) * crop.size() / 100);
		return new Picture(
				this.image.getSubimage((width - side) * crop.x() / 100, (height - side) * crop.y() / 100, side, side));
	}

	/** Scaled down until no side is longer than this; never scaled up. */
	public Picture within(int side) {
		if (longerSide() <= side) {
			return this;
		}
		try {
			return new Picture(
					Thumbnails.of(this.image).size(side, side).imageType(BufferedImage.TYPE_INT_RGB).asBufferedImage());
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** At the best quality that fits into so many bytes, or else at the lowest. */
	public byte[] jpeg(int maxBytes) {
		int quality = 85;
		byte[] jpeg = Codecs.jpeg(this.image, quality);
		while (jpeg.length > maxBytes && quality > 10) {
			quality -= 15;
			jpeg = Codecs.jpeg(this.image, quality);
		}
		return jpeg;
	}

	private static BufferedImage draw(int width, int height, Color ground, Consumer<Graphics2D> painter) {
		BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
		Graphics2D canvas = image.createGraphics();
		canvas.setColor(ground);
		canvas.fillRect(0, 0, width, height);
		canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
		painter.accept(canvas);
		canvas.dispose();
		return image;
	}

}
