package app.contacts.card.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Name;

/**
 * Finds the parts of a name in a text such as "Dr Nora J. VANCE (Mills)", whole or as
 * initials, and puts the edited ones in their places.
 */
final class Renaming {

	/** A longer text is no name, and searching it would be slow. */
	private static final int LONGEST = 1_000;

	private static final Pattern WORD = Pattern.compile("(\\p{L})[\\p{L}\\p{M}'’]*\\.?");

	private final String text;

	/** What is claimed by a part is blanked here, so that no other part finds it. */
	private final StringBuilder unclaimed;

	private final Map<Part, Place> places = new EnumMap<>(Part.class);

	private Renaming(String text) {
		this.text = text;
		this.unclaimed = new StringBuilder(text);
	}

	static String in(String text, Name before, Name after) {
		return new Renaming(text).apply(parts(before, ""), parts(after, ""), false);
	}

	/** Parts that are new join a name that is made of the others. */
	static String inShownName(CardFields before, CardFields after) {
		return new Renaming(before.formattedName()).apply(parts(before.name(), before.organization()),
				parts(after.name(), after.organization()), true);
	}

	private static Map<Part, String> parts(Name name, String organization) {
		return new EnumMap<>(Map.of(Part.FAMILY, name.family(), Part.GIVEN, name.given(), Part.MIDDLE, name.middle(),
				Part.PREFIX, name.prefix(), Part.SUFFIX, name.suffix(), Part.ORGANIZATION, organization));
	}

	private String apply(Map<Part, String> before, Map<Part, String> after, boolean addNew) {
		if (this.text.length() > LONGEST || before.equals(after)) {
			return this.text;
		}
		// The longest first: a company may hold its founder's name.
		before.entrySet()
			.stream()
			.sorted(Comparator.comparingInt((part) -> -part.getValue().length()))
			.forEachOrdered(
					(part) -> claimWhole(part.getKey(), part.getValue(), after.getOrDefault(part.getKey(), "")));
		for (Part part : List.of(Part.GIVEN, Part.MIDDLE, Part.FAMILY)) {
			claimInitials(part, before.getOrDefault(part, ""), after.getOrDefault(part, ""));
		}
		List<Place> edits = new ArrayList<>(this.places.values());
		after.forEach((part, value) -> {
			if (addNew && !value.isEmpty() && "".equals(before.get(part)) && find(withoutDot(value)) == null
					&& (part != Part.MIDDLE || find(initials(value)) == null)) {
				edits.addAll(placeForNew(part, value));
			}
		});
		edits.sort(Comparator.comparingInt(Place::start).thenComparingInt(Place::end));
		StringBuilder result = new StringBuilder();
		int done = 0;
		for (Place edit : edits) {
			result.append(this.text, done, edit.start()).append(edit.replacement());
			done = edit.end();
		}
		String renamed = result.append(this.text, done, this.text.length()).toString();
		return edits.stream().anyMatch((edit) -> edit.replacement().isEmpty()) ? withoutGaps(renamed) : renamed;
	}

	private void claimWhole(Part part, String old, String edited) {
		// "Vance-Holt" may be shown already while the part is only now catching up.
		MatchResult found = (edited.length() > old.length() && !old.isEmpty() && edited.length() <= LONGEST
				&& edited.contains(old)) ? find(withoutDot(edited)) : null;
		boolean current = found != null || old.equals(edited);
		found = (found != null) ? found : find(withoutDot(old));
		if (found != null) {
			String written = found.group();
			boolean capitals = !written.equals(old) && written.equals(old.toUpperCase(Locale.ROOT));
			claim(part, found, current ? written : (capitals ? edited.toUpperCase(Locale.ROOT) : edited));
		}
	}

	private void claimInitials(Part part, String old, String edited) {
		MatchResult found = this.places.containsKey(part) ? null : find(initials(old));
		if (found != null) {
			String dot = found.group().contains(".") ? "." : "";
			claim(part, found, initials(old).equals(initials(edited)) ? found.group()
					: WORD.matcher(edited).replaceAll((word) -> word.group(1) + dot));
		}
	}

	private void claim(Part part, MatchResult found, String replacement) {
		this.places.put(part, new Place(found.start(), found.end(), replacement));
		this.unclaimed.replace(found.start(), found.end(), "\0".repeat(found.end() - found.start()));
	}

	private List<Place> placeForNew(Part part, String value) {
		Place given = this.places.get(Part.GIVEN);
		Place family = this.places.get(Part.FAMILY);
		Place first = (given != null && (family == null || given.start() < family.start())) ? given : family;
		Place last = (given != null && (family == null || given.start() > family.start())) ? given : family;
		if (first == null || last == null) {
			return List.of();
		}
		return switch (part) {
			case PREFIX, GIVEN -> List.of(new Place(first.start(), first.start(), value + " "));
			case MIDDLE -> (given != null) ? List.of(new Place(given.end(), given.end(), " " + value)) : List.of();
			case FAMILY, SUFFIX -> List.of(new Place(last.end(), last.end(), " " + value));
			case ORGANIZATION -> List.of();
		};
	}

	/** The first place where the pattern stands as a word of its own. */
	private @Nullable MatchResult find(String pattern) {
		if (pattern.isEmpty()) {
			return null;
		}
		Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
			.matcher(this.unclaimed.toString());
		for (int from = 0; matcher.find(from); from = matcher.start() + 1) {
			if (isBoundary(matcher.start()) && isBoundary(matcher.end())) {
				return matcher.toMatchResult();
			}
		}
		return null;
	}

	private boolean isBoundary(int at) {
		return at == 0 || at == this.text.length() || !isInWord(this.text.codePointBefore(at))
				|| !isInWord(this.text.codePointAt(at));
	}

	private static boolean isInWord(int character) {
		return (Character.isLetterOrDigit(character) || character == '\'' || character == '’')
				&& !Names.isEastAsian(character);
	}

	/** A pattern for the part, in which "Dr." also finds "Dr". */
	private static String withoutDot(String part) {
		if (part.isEmpty() || part.length() > LONGEST) {
			return "";
		}
		return (part.endsWith(".") && part.length() > 1) ? Pattern.quote(part.substring(0, part.length() - 1)) + "\\.?"
				: Pattern.quote(part);
	}

	/** A pattern for "J.", "J" or "J.-P.", in capitals. */
	private static String initials(String part) {
		if (part.length() > LONGEST || Names.isEastAsian(part)) {
			return "";
		}
		return WORD.matcher(part)
			.results()
			.map((word) -> "(?-i:" + Pattern.quote(word.group(1).toUpperCase(Locale.ROOT)) + ")\\.?")
			.collect(Collectors.joining("[ -]?"));
	}

	private static String withoutGaps(String name) {
		return name.replaceAll("\\(\\s*\\)", "")
			.replaceAll(" {2,}", " ")
			.replace(" ,", ",")
			.replaceAll("^[ ,-]+|[ ,-]+$", "");
	}

	private enum Part {

		PREFIX, GIVEN, MIDDLE, FAMILY, SUFFIX, ORGANIZATION

	}

	private record Place(int start, int end, String replacement) {
	}

}
