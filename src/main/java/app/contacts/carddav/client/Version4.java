package app.contacts.carddav.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

import app.contacts.card.Birthdays;
import app.contacts.card.Photo;
import app.contacts.card.Property;
import app.contacts.card.entry.Preference;

/**
 * Says a card in the words of vCard 4.0 (RFC 6350). Those that it gave up get a prefix.
 */
final class Version4 {

	private static final String PREFIX = "X-VCARD3-";

	private static final Set<String> GIVEN_UP = Set.of("LABEL", "MAILER", "AGENT", "SORT-STRING", "CLASS", "NAME",
			"PROFILE");

	private static final Pattern PARTIAL_DATE = Pattern.compile("\\d{4}(-\\d\\d)?|---?\\d\\d|");

	private static final Map<String, String> MEDIA = Map.of("SOUND", "audio/", "KEY", "application/");

	private Version4() {
	}

	/** A card has one anniversary at most, so further ones stay Apple's dates. */
	static List<Entry> of(List<Entry> entries) {
		List<Entry> said = new ArrayList<>();
		boolean married = entries.stream().anyMatch((entry) -> entry.is("ANNIVERSARY"));
		for (Entry entry : entries) {
			boolean first = !married && entry.isAnniversary() && Birthdays.parse(entry.line().text()).isPresent();
			married |= first;
			said.add(of(first ? new Entry(entry.line().withName("ANNIVERSARY").withGroup(""), null) : entry));
		}
		return said;
	}

	/** Takes off the prefix that {@link #of} can have put on. */
	static Property unprefixed(Property line) {
		String rest = line.name().startsWith(PREFIX) ? line.name().substring(PREFIX.length()) : "";
		return GIVEN_UP.contains(rest) ? line.withName(rest) : line;
	}

	private static Entry of(Entry entry) {
		Property line = entry.isPreferred() ? Preference.unmarked(entry.line()).plus("PREF", "1") : entry.line();
		return entry.with(switch (line.name()) {
			case "BDAY", "ANNIVERSARY" -> date(entry.with(line));
			case "X-ADDRESSBOOKSERVER-KIND" -> line.withName("KIND");
			case "X-ADDRESSBOOKSERVER-MEMBER" -> line.withName("MEMBER");
			case "REV" -> line.minus("VALUE")
				.withValue(line.value().replaceFirst("^(\\d{4})-(\\d\\d)-", "$1$2").replace(":", ""));
			case "TZ" -> line.text().matches("[+-]\\d\\d(:?\\d\\d)?")
					? line.minus("VALUE").plus("VALUE", "utc-offset").withValue(line.text().replace(":", "")) : line;
			case "GEO" ->
				line.withValue(line.value().replaceFirst("^([+-]?[\\d.]+)\\\\?[;,]([+-]?[\\d.]+)$", "geo:$1,$2"));
			case "PHOTO", "LOGO", "SOUND", "KEY" -> file(line);
			default -> GIVEN_UP.contains(line.name()) ? line.withName(PREFIX + line.name()) : line;
		});
	}

	private static Property date(Entry entry) {
		Property line = entry.line();
		Property plain = line.minus("VALUE").minus("X-APPLE-OMIT-YEAR");
		if (PARTIAL_DATE.matcher(line.value()).matches()) {
			return plain;
		}
		return Birthdays.parse(Birthdays.read(line))
			.map((date) -> plain.withValue(
					(date.startsWith("--") ? "--" : "") + date.replace("-", "") + entry.timeOfDay().replace(":", "")))
			.orElseGet(() -> plain.plus("VALUE", "text"));
	}

	private static Property file(Property line) {
		if (line.parameter("ENCODING").isEmpty()) {
			return line;
		}
		String type = line.parameter("TYPE").toLowerCase(Locale.ROOT).replaceFirst(".*/", "");
		String media = type.matches("[\\w.+-]+") ? MEDIA.getOrDefault(line.name(), "image/") + type
				: Photo.embeddedIn(line).map(Photo::mediaType).orElse("application/octet-stream");
		return line.minus("ENCODING")
			.minus("TYPE")
			.minus("VALUE")
			.withValue("data:" + media + ";base64," + line.value());
	}

}
