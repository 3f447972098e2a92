package app.contacts.format.vcard;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.card.ContentLines;
import app.contacts.card.Property;
import app.contacts.card.Property.Parameter;
import app.contacts.card.Text;
import app.contacts.format.text.CodePages;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.QuotedPrintable;

/**
 * What stands before the colon of a vCard line.
 *
 * @param property without a value, and with the parameters that vCard 3.0 has
 * @param charset null unless the line declares a legacy one
 * @param certain false if this could as well be the start of a sentence, like "Call:"
 */
public record PropertyHead(Property property, @Nullable Charset charset, boolean quotedPrintable, boolean certain) {

	private static final Pattern SHAPE = Pattern.compile("(?:[\\w-]+\\.)?([A-Za-z][\\w-]*|[Xx]-[^;]+) *(;.*)?",
			Pattern.DOTALL);

	/** Android's way to write a label of the user's own. */
	private static final Pattern CUSTOM_TYPE = Pattern
		.compile("X-CUSTOM\\(CHARSET=[^,]*,ENCODING=QUOTED-PRINTABLE,([^)]*)\\)");

	private static final Set<String> STANDARD = Set.of("BEGIN", "END", "VERSION", "FN", "N", "NICKNAME", "PHOTO",
			"BDAY", "ADR", "LABEL", "TEL", "EMAIL", "TZ", "GEO", "TITLE", "ROLE", "LOGO", "AGENT", "ORG", "CATEGORIES",
			"NOTE", "PRODID", "REV", "SOUND", "UID", "URL", "KEY", "IMPP", "KIND", "GENDER", "ANNIVERSARY", "LANG",
			"MEMBER", "RELATED");

	private static final Set<String> ENCODINGS = Set.of("QUOTED-PRINTABLE", "BASE64", "8BIT", "7BIT");

	/** Null if the raw text is not the head of a property. */
	static @Nullable PropertyHead parse(String raw) {
		String text = new Decoding(CodePages.WESTERN, true).decode(CUSTOM_TYPE.matcher(raw)
			.replaceAll((label) -> Matcher
				.quoteReplacement("TYPE=\"X-" + QuotedPrintable.decode(label.group(1)).replace('"', '\'') + '"')));
		Matcher shape = SHAPE.matcher(text);
		if (!shape.matches()) {
			return null;
		}
		String name = shape.group(1).toUpperCase(Locale.ROOT);
		if (name.equals("BEGIN") || name.equals("END")) {
			return null;
		}
		boolean certain = STANDARD.contains(name) || name.startsWith("X-") || name.equals(shape.group(1));
		List<Property> read = ContentLines.read(Text.oneLine(text) + ":");
		return read.isEmpty() ? null
				: of(read.get(0).withGroup(text.substring(0, Math.max(shape.start(1) - 1, 0))).withName(name), certain);
	}

	private static PropertyHead of(Property written, boolean certain) {
		List<Parameter> parameters = new ArrayList<>();
		Charset charset = null;
		boolean quotedPrintable = false;
		for (Parameter parameter : written.parameters()) {
			String value = parameter.value().strip();
			String upper = value.toUpperCase(Locale.ROOT);
			boolean type = parameter.name().equals("TYPE");
			if (parameter.name().equals("ENCODING") || (type && ENCODINGS.contains(upper))) {
				quotedPrintable = quotedPrintable || upper.startsWith("Q");
				if (upper.startsWith("B")) {
					parameters.add(new Parameter("ENCODING", "b"));
				}
			}
			else if (parameter.name().equals("CHARSET")) {
				charset = CodePages.named(value);
			}
			else if (type) {
				Arrays.stream(value.split(",", -1))
					.filter((it) -> !it.isBlank())
					.forEach((it) -> parameters.add(new Parameter("TYPE", it.strip())));
			}
			else if (!parameter.name().isEmpty()) {
				parameters.add(parameter);
			}
		}
		return new PropertyHead(written.withParameters(parameters), charset, quotedPrintable, certain);
	}

	boolean isBase64() {
		return !this.property.parameter("ENCODING").isEmpty();
	}

	/** The raw value without its transfer encoding. */
	public String bytes(String value) {
		return this.quotedPrintable ? QuotedPrintable.decode(value) : value;
	}

	String decode(String bytes, Decoding decoding) {
		return (this.charset != null) ? decoding.decode(bytes, this.charset) : decoding.decode(bytes);
	}

}
