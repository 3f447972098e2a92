package app.contacts.carddav.client;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import app.contacts.card.Birthdays;
import app.contacts.card.Property;
import app.contacts.card.detail.AppleLabels;
import app.contacts.card.entry.Preference;

/**
 * Says a card in the words of vCard 3.0 (RFC 2426, 2739 and 4770). A stored card can hold
 * 4.0's words too. They become what phones use instead, or else get a prefix.
 */
final class Version3 {

	static final String PREFIX = "X-VCARD4-";

	private static final String NAMES = "X-[\\w-]*|FN|N|EMAIL|TEL|ADR|ORG|TITLE|UID|NOTE|URL|CATEGORIES|REV|PRODID|NICKNAME"
			+ "|ROLE|IMPP|LABEL|MAILER|AGENT|SORT-STRING|CLASS|NAME|PROFILE|SOURCE|FBURL|CALURI|CALADRURI|CAPURI";

	/** Names of both versions, whose values differ. */
	private static final String OTHER_NAMES = "BDAY|TZ|GEO|PHOTO|LOGO|SOUND|KEY";

	private static final String PARAMETERS = "X-[\\w-]*|TYPE|ENCODING|LANGUAGE|CHARSET|CONTEXT";

	private static final Predicate<String> IS_NAME = Pattern.compile(NAMES + "|" + OTHER_NAMES).asMatchPredicate();

	private static final Predicate<String> IS_PARAMETER = Pattern.compile(PARAMETERS + "|VALUE").asMatchPredicate();

	/** The start of a line that needs no closer look. */
	private static final Pattern PLAIN = Pattern.compile("(?:[\\w-]++\\.)?(?:" + NAMES + "|BEGIN|VERSION|END)(?:;(?:"
			+ PARAMETERS + ")=[^;:\"\\r]*+){0,9}:|BDAY:\\d{4}-\\d\\d-\\d\\d\\r|PHOTO;ENCODING=b;TYPE=\\w++:");

	private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.,+Z-]+)?|");

	private static final Pattern OFFSET = Pattern.compile("([+-]\\d\\d):?(\\d\\d)?");

	private static final Pattern PLACE = Pattern.compile("(?i)(?:geo:)?([+-]?[\\d.]+)[,;]([+-]?[\\d.]+)([,;].*)?");

	private static final Pattern DATA = Pattern.compile("(?i)data:(?:\\w+/([\\w.+-]+))?[^,]{0,200};base64,");

	private static final Pattern LINK = Pattern.compile("(?i)[a-z][a-z\\d+.-]*:");

	private Version3() {
	}

	/** True for most stored cards, which are then served without being parsed. */
	static boolean isPlain(String card) {
		Matcher line = PLAIN.matcher(card);
		for (int at = 0; at < card.length(); at = card.indexOf('\n', at) + 1) {
			if (card.charAt(at) != ' ' && !line.region(at, card.length()).lookingAt()) {
				return false;
			}
		}
		return true;
	}

	static Entry of(Entry entry) {
		Property line = entry.line();
		Entry said = switch (line.name()) {
			case "BDAY" -> entry.with(date(entry).orElseGet(() -> prefixed(line)));
			case "ANNIVERSARY" -> date(entry).map((date) -> labelled(entry, date.withName("X-ABDATE"), "anniversary"))
				.orElseGet(() -> entry.with(prefixed(line)));
			case "RELATED" -> line.parameter("VALUE").equalsIgnoreCase("text") ? labelled(entry,
					line.withName("X-ABRELATEDNAMES").minus("VALUE").minus("TYPE"), entry.plainLabel())
					: entry.with(prefixed(line));
			case "KIND" -> entry.with(
					line.text().equalsIgnoreCase("group") ? line.withName("X-ADDRESSBOOKSERVER-KIND") : prefixed(line));
			case "MEMBER" -> entry.with(line.withName("X-ADDRESSBOOKSERVER-MEMBER"));
			case "TZ" -> entry.with(timeZone(line));
			case "GEO" -> entry.with(place(line));
			case "PHOTO", "LOGO", "SOUND", "KEY" -> entry.with(file(line));
			case "TEL", "UID", "REV" -> entry.with(line.minus("VALUE"));
			default -> IS_NAME.test(line.name()) ? entry : entry.with(prefixed(line));
		};
		Property result = said.isPreferred() && !said.line().parameter("PREF").isEmpty()
				? Preference.unmarked(said.line()).plus("TYPE", "pref") : said.line();
		return said.with(result.withParameters(result.parameters()
			.stream()
			.map((it) -> IS_PARAMETER.test(it.name()) ? it : new Property.Parameter(PREFIX + it.name(), it.value()))
			.toList()));
	}

	/** Takes off the prefixes that {@link #of} can have put on, and no others. */
	static Property unprefixed(Property line) {
		String name = bare(line.name(), IS_NAME.and((it) -> !it.equals("BDAY") && !it.equals("GEO")));
		return line.withName(name)
			.withParameters(line.parameters()
				.stream()
				.map((it) -> new Property.Parameter(bare(it.name(), IS_PARAMETER), it.value()))
				.toList());
	}

	private static String bare(String name, Predicate<String> needsNoPrefix) {
		String rest = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : "";
		return (rest.isEmpty() || needsNoPrefix.test(rest)) ? name : rest;
	}

	private static Property prefixed(Property line) {
		return line.withName(PREFIX + line.name());
	}

	private static Entry labelled(Entry entry, Property line, String label) {
		return (entry.label() != null || label.isEmpty()) ? entry.with(line)
				: new Entry(line, Property.ofText(Property.LABEL, AppleLabels.of(label))).inGroup("");
	}

	/** Empty for what 3.0 cannot say, such as a year alone. */
	private static Optional<Property> date(Entry entry) {
		Property line = entry.line();
		if (DATE.matcher(line.value()).matches()) {
			return Optional.of(line.parameter("VALUE").matches("(?i)date(-time)?") ? line : line.minus("VALUE"));
		}
		return Birthdays.parse(line.text())
			.map((date) -> Birthdays.write(line, date))
			.map((date) -> date.withValue(date.value() + entry.timeOfDay()));
	}

	private static Property timeZone(Property line) {
		Matcher offset = OFFSET.matcher(line.text());
		if (offset.matches()) {
			return line.minus("VALUE")
				.withValue(offset.group(1) + ":" + Objects.requireNonNullElse(offset.group(2), "00"));
		}
		return line.parameter("VALUE").equalsIgnoreCase("text") ? line : line.minus("VALUE").plus("VALUE", "text");
	}

	private static Property place(Property line) {
		Matcher place = PLACE.matcher(line.text());
		return place.matches() ? line.minus("VALUE").withValue(place.group(1) + ";" + place.group(2)) : prefixed(line);
	}

	private static Property file(Property line) {
		if (!line.parameter("ENCODING").isEmpty() || !LINK.matcher(line.value()).lookingAt()) {
			return line;
		}
		String text = line.text();
		Matcher data = DATA.matcher(text);
		if (!data.lookingAt()) {
			return line.parameter("VALUE").isEmpty() ? line.plus("VALUE", line.is("KEY") ? "text" : "uri") : line;
		}
		Property file = line.minus("VALUE").minus("MEDIATYPE").minus("TYPE").plus("ENCODING", "b");
		return ((data.group(1) != null) ? file.plus("TYPE", data.group(1).toUpperCase(Locale.ROOT)) : file)
			.withValue(text.substring(data.end()).replace(" ", ""));
	}

}
