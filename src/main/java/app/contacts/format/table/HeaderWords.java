package app.contacts.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.Assert;

import app.contacts.format.Target;

/**
 * The words of headers, from one file for each language in {@code format/headers}. They
 * are compared by their letters alone, in lower case and without accents.
 */
final class HeaderWords {

	private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

	private static final Pattern WORD = Pattern.compile("\\p{L}+");

	private static final Pattern MARKS = Pattern.compile("\\p{M}");

	private static final List<String> PLACES = List.of("home", "work", "other");

	/** The meanings that are no target. */
	private static final Set<String> LISTS = Set.of("home", "work", "other", "filler", "name", "honorific", "unset",
			"has-unset", "total");

	private static final Map<String, List<String>> PHRASES = load();

	private static final Map<String, Set<String>> KEYS = LISTS.stream()
		.collect(Collectors.toUnmodifiableMap((list) -> list,
				(list) -> phrases(list).map(HeaderWords::key).collect(Collectors.toSet())));

	/** Chinese and Japanese put no spaces around these. */
	private static final Pattern UNSPACED = Pattern.compile(Stream.of("home", "work", "other", "filler")
		.flatMap((list) -> phrases(list).map(HeaderWords::key))
		.filter((word) -> word.charAt(0) >= 0x3000)
		.sorted(Comparator.comparing(String::length).reversed())
		.collect(Collectors.joining("|")));

	private static final Map<String, Target> TARGETS = targets("");

	private static final Map<String, Target> FALLBACKS = targets("?");

	private HeaderWords() {
	}

	/** What the whole phrase names; null if nothing. */
	static @Nullable Target target(List<String> words) {
		return TARGETS.get(String.join("", words));
	}

	/** What the phrase names in a file that has no other column for that. */
	static @Nullable Target fallback(List<String> words) {
		return FALLBACKS.get(String.join("", words));
	}

	/** Whether the key is in a list such as "filler". */
	static boolean is(String list, String key) {
		return KEYS.getOrDefault(list, Set.of()).contains(key);
	}

	/** "home", "work" or "other" for a word that says so, else an empty string. */
	static String place(String word) {
		return PLACES.stream().filter((place) -> is(place, word)).findFirst().orElse("");
	}

	static String key(String text) {
		return String.join("", split(folded(text)));
	}

	static List<String> words(String header) {
		return split(UNSPACED.matcher(folded(CAMEL_CASE.matcher(header).replaceAll(" "))).replaceAll(" $0 "));
	}

	static List<String> withoutFillers(List<String> words) {
		return words.stream().filter((word) -> !is("filler", word)).toList();
	}

	private static List<String> split(String text) {
		return WORD.matcher(text).results().map(MatchResult::group).toList();
	}

	private static String folded(String text) {
		return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
			.replaceAll("")
			.toLowerCase(Locale.ROOT)
			.replace("ß", "ss");
	}

	private static Stream<String> phrases(String meaning) {
		return PHRASES.getOrDefault(meaning, List.of()).stream();
	}

	private static Map<String, Target> targets(String mark) {
		Map<String, Target> exact = new HashMap<>();
		Map<String, Target> shortened = new HashMap<>();
		for (Target target : Target.all()) {
			phrases(target.key() + mark).forEach((phrase) -> {
				Target earlier = exact.put(key(phrase), target);
				Assert.state(earlier == null || earlier == target,
						() -> "The header '" + phrase + "' has two meanings");
				List<String> bare = withoutFillers(words(phrase));
				if (bare.size() > 1) {
					shortened.putIfAbsent(String.join("", bare), target);
				}
			});
		}
		shortened.putAll(exact);
		return shortened;
	}

	/** Each line is a meaning, a colon and the phrases that have it. */
	private static Map<String, List<String>> load() {
		Map<String, List<String>> phrases = new HashMap<>();
		try {
			for (Resource file : new PathMatchingResourcePatternResolver(HeaderWords.class.getClassLoader())
				.getResources("classpath*:app/contacts/format/headers/*.txt")) {
				file.getContentAsString(StandardCharsets.UTF_8)
					.lines()
					.filter((line) -> !line.isBlank() && !line.startsWith("#"))
					.forEach((line) -> {
						String[] parts = line.split(": ", 2);
						Assert.state(LISTS.contains(parts[0]) || Target.forKey(parts[0].replace("?", "")).isPresent(),
								() -> file + " has an unknown meaning: " + parts[0]);
						phrases.computeIfAbsent(parts[0], (meaning) -> new ArrayList<>())
							.addAll(List.of(parts[1].split(", ", -1)));
					});
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		return phrases;
	}

}
