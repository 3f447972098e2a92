package app.contacts.format.vcard;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import app.contacts.card.Birthdays;
import app.contacts.card.Photo;
import app.contacts.card.Property;
import app.contacts.card.Property.Parameter;
import app.contacts.card.Text;
import app.contacts.card.entry.Preference;
import app.contacts.format.Problem;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.FileDates;

/**
 * Rewrites a property of any vCard version as vCard 3.0 has it. What needs no change, or
 * is not understood, stays as it is.
 *
 * @param version21 whether the card is a vCard 2.1, where commas are plain text
 */
record Version3Converter(boolean version21, FileDates dates, Consumer<String> problems) {

	private static final Set<String> TEXT = Set.of("FN", "NOTE", "TITLE", "ROLE", "LABEL", Property.LABEL);

	private static final Set<String> STRUCTURED = Set.of("N", "ADR", "ORG");

	private static final Pattern STANDARD_DATE = Pattern.compile("(\\d{4}|--)-?\\d\\d-?\\d\\d(T.*)?");

	/** vCard 4.0 may give only the year, the month or the day. */
	private static final Pattern PARTIAL_DATE = Pattern.compile("\\d{4}(-\\d\\d)?|---?\\d\\d");

	private static final Pattern LINK = Pattern.compile("(?i)(?!data)[a-z]+\\\\?:");

	private static final Pattern NOT_BASE64 = Pattern.compile("\\s+");

	Property convert(PropertyHead head, String raw, Decoding decoding) {
		Property property = preferred(head.property());
		String bytes = head.bytes(raw);
		boolean plain = head.quotedPrintable();
		if (head.isBase64()) {
			bytes = NOT_BASE64.matcher(bytes).replaceAll("");
			if (TEXT.contains(property.name()) || STRUCTURED.contains(property.name())) {
				bytes = fromBase64(bytes);
				property = property.minus("ENCODING");
				plain = true;
			}
		}
		String value = Text.tidy(head.decode(bytes, decoding));
		// Where line breaks have an encoding of their own, C:\new is not one.
		value = (plain && this.version21) ? value.replaceAll("\\\\(?![;,])", "\\\\\\\\") : value;
		return convert(property.withValue(value));
	}

	private Property convert(Property property) {
		if (TEXT.contains(property.name())) {
			return property.withValue(Text.escape(property.is("FN") ? Text.oneLine(property.text()) : property.text()));
		}
		if (property.is("ORG") || (this.version21 && STRUCTURED.contains(property.name()))) {
			return property
				.withValue(property.components(1).stream().map(Text::escape).collect(Collectors.joining(";")));
		}
		return switch (property.name()) {
			case "TEL" -> withoutScheme(property, "tel:");
			case "EMAIL" -> withoutScheme(property, "mailto:");
			case "URL" -> property.withValue(Text.escapeUri(property.text()));
			case "CATEGORIES" ->
				this.version21 ? property.withValue(String.join(",", Text.split(property.value(), ';'))) : property;
			case "BDAY" -> birthday(property);
			case "PHOTO" -> photo(property);
			default -> property;
		};
	}

	private static Property preferred(Property property) {
		return property.parameter("PREF").equals("1") ? Preference.unmarked(property).plus("TYPE", "pref") : property;
	}

	private String fromBase64(String value) {
		try {
			return new String(Base64.getDecoder().decode(value), StandardCharsets.ISO_8859_1);
		}
		catch (IllegalArgumentException ex) {
			this.problems
				.accept(Problem.quote(value) + " is not the Base64 that it claims to be. It was kept as text.");
			return value;
		}
	}

	private static Property withoutScheme(Property property, String scheme) {
		if (!property.value().regionMatches(true, 0, scheme, 0, scheme.length())) {
			return property;
		}
		return property.minus("VALUE").withValue(property.value().substring(scheme.length()).strip());
	}

	private Property birthday(Property property) {
		String text = property.text();
		if (!FileDates.isOpenToReading(property) || PARTIAL_DATE.matcher(text).matches()
				|| (STANDARD_DATE.matcher(text).matches() && Birthdays.parse(text).isPresent())) {
			return property;
		}
		if (FileDates.isNoDate(text)) {
			return property.withValue("");
		}
		return Birthdays.write(property, this.dates.read(text, this.problems));
	}

	private Property photo(Property property) {
		if (property.value().isEmpty()) {
			return property;
		}
		if (LINK.matcher(property.value()).lookingAt()) {
			return property.minus("VALUE").plus("VALUE", "uri").withValue(Text.escapeUri(property.text()));
		}
		Optional<Photo> photo = Photo.embeddedIn(property.withValue(property.text()));
		if (photo.isEmpty()) {
			this.problems
				.accept("The photo is damaged, or is no JPEG, PNG, GIF or WebP. It was kept, but is not shown.");
			return property;
		}
		Property standard = photo.get().toProperty();
		if (!property.parameter("ENCODING").isEmpty()) {
			return property.withValue(standard.value());
		}
		List<Parameter> parameters = new ArrayList<>(standard.parameters());
		parameters.addAll(property.minus("VALUE").minus("TYPE").minus("MEDIATYPE").parameters());
		return property.withParameters(parameters).withValue(standard.value());
	}

}
