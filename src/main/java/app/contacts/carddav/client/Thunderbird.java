package app.contacts.carddav.client;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import com.ibm.icu.util.TimeZone;

import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.Preference;

/**
 * Thunderbird's form knows the preferred email, anniversaries and dates without a year
 * only in 4.0's words. An upload in 3.0 is of a card that it got as it was stored.
 */
final class Thunderbird implements Habits {

	private static final Pattern ESCAPE = Pattern.compile("\\\\.");

	private static final Pattern COMPANY = Pattern.compile("(?<=\n)ORG:([^\r\n]*+(?:\r\n [^\r\n]*+)*+)");

	private static final Set<String> ONE_LINE_INPUTS = Set.of("FN", "N", "NICKNAME", "ORG", "TITLE", "ROLE", "TEL",
			"X-CUSTOM1", "X-CUSTOM2", "X-CUSTOM3", "X-CUSTOM4");

	@Override
	public boolean needsVersion4() {
		return true;
	}

	/** So it goes with an edit that was made offline. It shows no error either way. */
	@Override
	public boolean isStoppedByARefusal() {
		return true;
	}

	@Override
	public boolean sendsNoEtag() {
		return true;
	}

	/** It knows an escaped semicolon only in a value that has several parts. */
	@Override
	public Property spelled(Property line) {
		if (Entry.STRUCTURED.contains(line.name())) {
			return (line.value().contains("\\;") && line.components(1).size() == 1) ? line.withValue(line.value() + ";")
					: line;
		}
		if (!isReadAsText(line) || !line.value().contains("\\")) {
			return line;
		}
		return line.withValue(ESCAPE.matcher(line.value())
			.replaceAll(
					(escape) -> (";:\"".indexOf(escape.group().charAt(1)) >= 0) ? escape.group().substring(1) : "$0"));
	}

	/**
	 * It forgets to escape the semicolon of a new company without a department. Its form
	 * trims both fields, so a semicolon beside a space is never between them.
	 */
	@Override
	public byte[] mended(byte[] upload) {
		return COMPANY.matcher(new String(upload, StandardCharsets.ISO_8859_1)).replaceAll((company) -> {
			List<String> parts = Text.split(company.group(1).replace("\r\n ", ""), ';');
			boolean onePart = parts.stream().anyMatch((part) -> part.startsWith(" ") || part.endsWith(" "));
			return onePart ? Matcher.quoteReplacement("ORG:" + String.join("\\;", parts)) : "$0";
		}).getBytes(StandardCharsets.ISO_8859_1);
	}

	@Override
	public void correct(Edit edit) {
		edit.expect((entry) -> throughTheForm(edit.isVersion4() ? entry : misreadAsVersion3(entry)));
		edit.rewrite("ADR", Thunderbird::withStreetOnLines);
		edit.rewrite("ORG", (entry) -> entry.withValue(entry.line().value().replaceFirst("(?<!\\\\);$", "")));
		edit.rewrite("GEO", (entry) -> Version3.of(entry).is("GEO") ? Version3.of(entry) : entry);
		edit.leaveIfStored(Set.of("GEO", "REV"));
		if (edit.sent("TZ").isEmpty()) {
			edit.keep(
					edit.stored((entry) -> entry.is("TZ") && !(edit.isVersion4() && isInItsList(entry.line().text()))));
		}
		for (String date : List.of("BDAY", "ANNIVERSARY")) {
			if (edit.sent(date).isEmpty()) {
				edit.keep(edit.stored((entry) -> entry.is(date) && isTakenForEmpty(entry, edit.isVersion4())));
			}
		}
		if (!edit.isOfNewCard()) {
			correctPreferredEmail(edit);
		}
	}

	/** It marks the first email if it sees no mark, and in 3.0 it sees none. */
	private static void correctPreferredEmail(Edit edit) {
		Set<String> marked = edit.stored((entry) -> entry.is("EMAIL") && entry.isPreferred())
			.stream()
			.map(Entry::value)
			.collect(Collectors.toSet());
		List<Entry> sent = edit.sent("EMAIL");
		Map<Boolean, Set<Entry>> byAge = sent.stream()
			.filter(Entry::isPreferred)
			.collect(Collectors.partitioningBy((entry) -> marked.contains(entry.value()), Collectors.toSet()));
		Set<Entry> old = byAge.getOrDefault(true, Set.of());
		Set<Entry> added = byAge.getOrDefault(false, Set.of());
		if (!added.isEmpty() && (marked.isEmpty() || !old.isEmpty())) {
			Set<Entry> unmeant = added.contains(sent.get(0)) ? Set.of(sent.get(0)) : old;
			edit.rewrite("EMAIL",
					(entry) -> unmeant.contains(entry) ? entry.with(Preference.unmarked(entry.line())) : entry);
		}
	}

	private static Entry throughTheForm(Entry entry) {
		Property line = entry.line();
		Entry shown = switch (line.name()) {
			case "ORG" -> {
				List<String> parts = line.components(2);
				yield entry.withValue(Text.escape(parts.get(0)) + ";"
						+ Text.escape(String.join(", ", parts.subList(1, parts.size()))));
			}
			case "ADR" -> {
				List<String> parts = withStreetOnLines(entry).line().components(3);
				yield entry.with(line.withComponent(0, "")
					.withComponent(1, "")
					.withComponent(2, Text.join("\n", parts.get(0), parts.get(2), parts.get(1))));
			}
			case "NICKNAME" -> entry.withValue(Text.escape(line.text()));
			case "BDAY", "ANNIVERSARY" -> entry.withValue(line.value().replace(entry.timeOfDay(), ""));
			default -> entry;
		};
		if (!ONE_LINE_INPUTS.contains(line.name()) || !isReadAsText(line)) {
			return shown;
		}
		return shown.withValue(
				ESCAPE.matcher(shown.line().value()).replaceAll((escape) -> escape.group().equals("\\n") ? "" : "$0"));
	}

	private static Entry misreadAsVersion3(Entry entry) {
		Property line = entry.line();
		if (line.is("ANNIVERSARY") && line.parameter("VALUE").isEmpty() && line.value().matches("\\d{8}")) {
			return entry.withValue(line.value().substring(0, 4));
		}
		if (line.is("ORG") && line.components(1).size() == 1) {
			return entry.withValue(line.value().replace("\\;", ";"));
		}
		boolean text = Set.of("FN", "NICKNAME", "NOTE", "TITLE", "ROLE", "LABEL", "SORT-STRING").contains(line.name());
		return text ? entry.withValue(line.value().replace("\\;", "\\\\;")) : entry;
	}

	/** It writes the lines of a street as a list. */
	private static Entry withStreetOnLines(Entry entry) {
		List<String> parts = Text.split(entry.line().value(), ';');
		if (parts.size() > 2) {
			parts.set(2, String.join("\\n", Text.split(parts.get(2), ',')));
		}
		return entry.withValue(String.join(";", parts));
	}

	private static boolean isTakenForEmpty(Entry date, boolean version4) {
		return Version4.of(List.of(date)).get(0).line().parameter("VALUE").equals("text")
				|| (!version4 && date.is("ANNIVERSARY") && date.line().value().matches("--\\d{4}"));
	}

	private static boolean isReadAsText(Property line) {
		return !line.name().startsWith("X-") || line.parameter("VALUE").equalsIgnoreCase("text");
	}

	/** Its list has one name for each zone; a zone with several names may be missing. */
	private static boolean isInItsList(String zone) {
		return zone.contains("/") && !zone.startsWith("Etc/") && zone.equals(TimeZone.getCanonicalID(zone))
				&& zone.equals(TimeZone.getIanaID(zone));
	}

}
