package app.contacts.card.view;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.ContentLines;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.StandardKind;
import app.contacts.support.Texts;

/** A QR code that a phone's camera reads as a contact. */
public final class QrCode {

	/** More would make a code too fine to scan from a screen. */
	private static final int MOST_BYTES = 900;

	private static final int LONGEST_NAME = 100;

	private static final int PIXELS_PER_MODULE = 6;

	private QrCode() {
	}

	public static byte[] png(Card card) {
		try {
			BitMatrix code = new QRCodeWriter().encode(essentials(card), BarcodeFormat.QR_CODE, 0, 0, Map
				.of(EncodeHintType.CHARACTER_SET, "UTF-8", EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.L));
			int size = code.getWidth() * PIXELS_PER_MODULE;
			BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_BYTE_BINARY);
			for (int y = 0; y < size; y++) {
				for (int x = 0; x < size; x++) {
					image.getRaster()
						.setSample(x, y, 0, code.get(x / PIXELS_PER_MODULE, y / PIXELS_PER_MODULE) ? 0 : 1);
				}
			}
			ByteArrayOutputStream png = new ByteArrayOutputStream();
			try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
				ImageIO.write(image, "png", out);
			}
			return png.toByteArray();
		}
		catch (WriterException | IOException ex) {
			throw new IllegalStateException("A code of this size can always be drawn", ex);
		}
	}

	/**
	 * The name and the ways to reach the contact, the most useful first while there is
	 * room. No notes and no tags.
	 */
	private static String essentials(Card card) {
		CardFields fields = card.fields();
		CardFields.Name name = fields.name();
		List<Property> lines = new ArrayList<>(
				List.of(Property.ofText("FN", Texts.line(card.displayName(), LONGEST_NAME))));
		Stream<Property> candidates = Stream.of(
				Stream.of(structured("N",
						List.of(name.family(), name.given(), name.middle(), name.prefix(), name.suffix()))),
				entries("TEL", fields.phones(), card.mainPhone(), true),
				entries("EMAIL", fields.emails(), card.mainEmail(), true),
				Stream.of(
						structured("ORG",
								card.details().department().isEmpty() ? List.of(fields.organization())
										: List.of(fields.organization(), card.details().department())),
						Property.ofText("TITLE", fields.title())),
				entries("TEL", fields.phones(), card.mainPhone(), false),
				entries("EMAIL", fields.emails(), card.mainEmail(), false),
				card.details()
					.addresses()
					.stream()
					.map((it) -> Labels.typed(structured("ADR", it.parts()), it.label())),
				fields.urls().stream().map((it) -> StandardKind.URL.withValue(Property.ofText("URL", ""), it.value())),
				Birthdays.parse(fields.birthday())
					.stream()
					.map((it) -> Birthdays.write(Property.ofText("BDAY", ""), it)))
			.flatMap(Function.identity());
		int room = MOST_BYTES - size(lines.get(0));
		for (Property line : candidates.filter((it) -> !it.value().replace(";", "").isEmpty()).toList()) {
			if (size(line) <= room) {
				lines.add(line);
				room -= size(line);
			}
		}
		// Not folded: scanners read a line at a time.
		return Card.of(lines).text().replace("\r\n ", "");
	}

	private static Stream<Property> entries(String name, List<Labelled> entries, String main, boolean wanted) {
		return entries.stream()
			.filter((it) -> it.value().equals(main) == wanted)
			.map((it) -> Labels.typed(Property.ofText(name, it.value()), it.label()))
			.distinct();
	}

	private static Property structured(String name, List<String> parts) {
		return new Property("", name, List.of(), parts.stream().map(Text::escape).collect(Collectors.joining(";")));
	}

	private static int size(Property line) {
		return ContentLines.line(line).getBytes(StandardCharsets.UTF_8).length + 2;
	}

}
