package app.contacts.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.spi.ServiceRegistry;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;

import app.contacts.support.Problem;

/** Bytes to pixels and back, without temporary files. */
final class Codecs {

	private static final int MAX_SIDE = 30_000;

	/**
	 * Read line by line, so the limit is one of time. It admits a 108-megapixel camera.
	 */
	private static final int MAX_MEGAPIXELS_OF_PLAIN_JPEG = 120;

	/** Its decoder holds the whole image, whatever is asked of it. */
	private static final int MAX_MEGAPIXELS_OF_WEBP = 4;

	private static final int MAX_MEGAPIXELS = 50;

	/** Not ImageIO's own, which would keep the readers of a WAR that was undeployed. */
	private static final ServiceRegistry READERS = readers();

	private Codecs() {
	}

	static BufferedImage decode(byte[] file, String mediaType, int side) {
		try (ImageInputStream in = new ByteArrayImageInputStream(file)) {
			int limit = megapixelLimit(file, mediaType);
			ImageReader reader = readerFor(mediaType);
			try {
				reader.setInput(in, true, true);
				int width = reader.getWidth(0);
				int height = reader.getHeight(0);
				if (Math.max(width, height) > MAX_SIDE || (long) width * height > limit * 1_000_000L) {
					throw Problem.invalid(String.format(Locale.ENGLISH,
							"This image has %,d by %,d pixels. The limit for its kind is %d megapixels, and %,d pixels a side.",
							width, height, limit, MAX_SIDE));
				}
				// Keeps more pixels than are wanted, so that scaling can smooth them.
				int step = (Math.max(width, height) - 1) / (2 * side) + 1;
				ImageReadParam part = reader.getDefaultReadParam();
				part.setSourceSubsampling(step, step, 0, 0);
				return reader.read(0, part);
			}
			finally {
				reader.dispose();
			}
		}
		catch (Problem tooLarge) {
			throw tooLarge;
		}
		catch (IOException | RuntimeException ex) {
			throw Problem.invalid("This image is damaged or cut short, and cannot be read.");
		}
	}

	static byte[] jpeg(BufferedImage image, int qualityPercent) {
		ImageWriter writer = builtIn(ImageWriterSpi.class).stream()
			.filter((provider) -> List.of(provider.getMIMETypes()).contains("image/jpeg"))
			.findFirst()
			.map(Codecs::writerOf)
			.orElseThrow();
		ImageWriteParam quality = writer.getDefaultWriteParam();
		quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
		quality.setCompressionQuality(qualityPercent / 100f);
		ByteArrayOutputStream bytes = new ByteArrayOutputStream();
		try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
			writer.setOutput(out);
			writer.write(null, new IIOImage(image, null, null), quality);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		finally {
			writer.dispose();
		}
		return bytes.toByteArray();
	}

	private static ImageWriter writerOf(ImageWriterSpi provider) {
		try {
			return provider.createWriterInstance();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static int megapixelLimit(byte[] file, String mediaType) throws IOException {
		if (mediaType.equals("image/jpeg")) {
			try (ImageInputStream in = new ByteArrayImageInputStream(file)) {
				return JPEGSegmentUtil.readSegments(in, JPEG.SOF0, null).isEmpty() ? MAX_MEGAPIXELS
						: MAX_MEGAPIXELS_OF_PLAIN_JPEG;
			}
		}
		return mediaType.equals("image/webp") ? MAX_MEGAPIXELS_OF_WEBP : MAX_MEGAPIXELS;
	}

	private static ImageReader readerFor(String mediaType) throws IOException {
		return READERS
			.getServiceProviders(ImageReaderSpi.class,
					(provider) -> List.of(((ImageReaderSpi) provider).getMIMETypes()).contains(mediaType), true)
			.next()
			.createReaderInstance();
	}

	/** The JDK reads no WebP, and not all JPEGs that cameras and printers write. */
	private static ServiceRegistry readers() {
		ServiceRegistry registry = new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
		builtIn(ImageReaderSpi.class)
			.forEach((provider) -> registry.registerServiceProvider(provider, ImageReaderSpi.class));
		registry.registerServiceProvider(new JPEGImageReaderSpi(), ImageReaderSpi.class);
		registry.registerServiceProvider(new WebPImageReaderSpi(), ImageReaderSpi.class);
		return registry;
	}

	private static <T> List<T> builtIn(Class<T> kind) {
		List<T> providers = new ArrayList<>();
		IIORegistry.getDefaultInstance()
			.getServiceProviders(kind, (provider) -> provider.getClass().getModule() == kind.getModule(), false)
			.forEachRemaining(providers::add);
		return providers;
	}

}
