package app.contacts.card;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

import com.github.mangstadt.vinnie.SyntaxStyle;
import com.github.mangstadt.vinnie.VObjectProperty;
import com.github.mangstadt.vinnie.io.Context;
import com.github.mangstadt.vinnie.io.SyntaxRules;
import com.github.mangstadt.vinnie.io.VObjectDataAdapter;
import com.github.mangstadt.vinnie.io.VObjectReader;
import org.apache.commons.io.input.CharSequenceReader;

import app.contacts.card.Property.Parameter;

/**
 * Properties to and from well-formed vCard lines. Reading uses vinnie, the line reader of
 * ez-vcard, whose own typed model rewrites or drops the values that it does not
 * understand.
 */
public final class ContentLines {

	private static final int OCTETS_PER_LINE = 75;

	private ContentLines() {
	}

	/** A parameter that has no name, as in {@code TEL;CELL}, is read as a type. */
	public static List<Property> read(String lines) {
		List<Property> properties = new ArrayList<>();
		// A StringReader takes a lock for each character.
		try (VObjectReader reader = new VObjectReader(new CharSequenceReader(lines),
				new SyntaxRules(SyntaxStyle.NEW))) {
			// Parameter values stay as they are written, like all others.
			reader.setCaretDecodingEnabled(false);
			reader.parse(new VObjectDataAdapter() {
				@Override
				public void onProperty(VObjectProperty property, Context context) {
					properties.add(convert(property));
				}
			});
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		return properties;
	}

	private static Property convert(VObjectProperty property) {
		List<Parameter> parameters = new ArrayList<>();
		for (Map.Entry<String, List<String>> entry : property.getParameters()) {
			String name = Objects.requireNonNullElse(entry.getKey(), "TYPE");
			entry.getValue().forEach((value) -> parameters.add(new Parameter(name, value)));
		}
		return new Property(Objects.requireNonNullElse(property.getGroup(), ""), property.getName(), parameters,
				property.getValue());
	}

	/** The property as one line, not folded and without a line end. */
	public static String line(Property property) {
		StringBuilder line = new StringBuilder(property.value().length() + 40);
		if (!property.group().isEmpty()) {
			line.append(property.group()).append('.');
		}
		line.append(property.is(Property.LABEL) ? "X-ABLabel" : property.name());
		Map<String, StringJoiner> parameters = new LinkedHashMap<>();
		for (Parameter parameter : property.parameters()) {
			parameters.computeIfAbsent(parameter.name(), (name) -> new StringJoiner(","))
				.add(quoted(parameter.value()));
		}
		parameters.forEach((name, values) -> line.append(';').append(name).append('=').append(values));
		return line.append(':').append(property.value()).toString();
	}

	private static String quoted(String value) {
		boolean plain = value.indexOf(',') < 0 && value.indexOf(';') < 0 && value.indexOf(':') < 0;
		return plain ? value : '"' + value + '"';
	}

	/** Folds by octets of UTF-8; the library's writer counts characters. */
	public static void appendFolded(String line, StringBuilder text) {
		int start = 0;
		int octets = 0;
		for (int at = 0; at < line.length(); at++) {
			int size = octets(line.charAt(at));
			if (octets + size > OCTETS_PER_LINE) {
				text.append(line, start, at).append("\r\n ");
				start = at;
				octets = 1;
			}
			octets += size;
		}
		text.append(line, start, line.length()).append("\r\n");
	}

	private static int octets(char c) {
		if (Character.isSurrogate(c)) {
			return Character.isHighSurrogate(c) ? 4 : 0;
		}
		return (c < 0x80) ? 1 : (c < 0x800) ? 2 : 3;
	}

}
