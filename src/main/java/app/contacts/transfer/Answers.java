package app.contacts.transfer;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.card.DateOrder;
import app.contacts.card.TypedTags;
import app.contacts.format.ReadOptions;
import app.contacts.format.Target;
import app.contacts.support.Problem;

/** What someone said about how to read a file, as the fields of a form or a query. */
public record Answers(Map<String, String> fields) {

	private static final Pattern COLUMN = Pattern.compile("column\\.(\\d{1,5})");

	private static final Set<String> NAMES = Set.of("charset", "dateOrder", "header", "sheet", "tag", "existing",
			"remember");

	private static final int MOST_TAGS = 10;

	private static final int LONGEST_TAG = 100;

	/** Keeps the fields that are answers, and refuses a wrong one. */
	static Answers of(Map<String, String> all) {
		Map<String, String> fields = new TreeMap<>(all);
		fields.entrySet()
			.removeIf((field) -> field.getValue().isEmpty()
					|| !(NAMES.contains(field.getKey()) || COLUMN.matcher(field.getKey()).matches()));
		Answers answers = new Answers(fields);
		answers.options();
		answers.tags();
		answers.updatesMatches();
		answers.remembers();
		return answers;
	}

	static Answers parse(@Nullable String query) {
		Map<String, String> fields = new HashMap<>();
		for (String field : Objects.requireNonNullElse(query, "").split("&", -1)) {
			String[] parts = field.split("=", 2);
			try {
				fields.put(parts[0], (parts.length > 1) ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
			}
			catch (IllegalArgumentException ex) {
				throw Problem.invalid("The query of this address is malformed.");
			}
		}
		return of(fields);
	}

	/** What {@link #parse} reads. */
	String query() {
		return this.fields.entrySet()
			.stream()
			.map((field) -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
			.collect(Collectors.joining("&"));
	}

	/** Empty if the question was left to the reader. */
	public String get(String name) {
		return this.fields.getOrDefault(name, "");
	}

	/** For every contact of the file. */
	List<String> tags() {
		List<String> tags = TypedTags.split(get("tag"));
		if (tags.size() > MOST_TAGS || get("tag").length() > 2_000
				|| tags.stream().anyMatch((tag) -> tag.length() > LONGEST_TAG)) {
			throw Problem.invalid("tag", "Give at most 10 tags, of up to 100 characters each.");
		}
		return tags;
	}

	/** Whether a card without a UID changes the contact that it matches. */
	boolean updatesMatches() {
		return isSecond("existing", "add", "update");
	}

	/** Whether the user's choice of columns is kept for, and taken from, other files. */
	boolean remembers() {
		return isSecond("remember", "false", "true");
	}

	private boolean isSecond(String name, String first, String second) {
		if (!List.of("", first, second).contains(get(name))) {
			throw Problem.invalid("'" + name + "' must be " + first + " or " + second + ".");
		}
		return get(name).equals(second);
	}

	/** These answers, and those of the others where these have none. */
	Answers or(Answers others) {
		Map<String, String> all = new TreeMap<>(others.fields);
		all.putAll(this.fields);
		return new Answers(all);
	}

	Answers with(String name, String value) {
		return of(Map.of(name, value)).or(this);
	}

	/** Only what they say about the columns, or all but that. */
	Answers about(boolean columns) {
		Map<String, String> some = new TreeMap<>(this.fields);
		some.keySet().removeIf((name) -> (name.equals("header") || COLUMN.matcher(name).matches()) != columns);
		return new Answers(some);
	}

	ReadOptions options() {
		Map<Integer, Target> columns = new HashMap<>();
		this.fields.forEach((name, key) -> COLUMN.matcher(name)
			.results()
			.forEach((column) -> columns.put(Integer.valueOf(column.group(1)), Target.forKey(key)
				.orElseThrow(() -> Problem.invalid("'" + name + "' names nothing that a column can hold.")))));
		return new ReadOptions(charset(), dateOrder(), header(), columns, this.fields.get("sheet"));
	}

	private @Nullable Charset charset() {
		try {
			return get("charset").isEmpty() ? null : Charset.forName(get("charset"));
		}
		catch (IllegalArgumentException ex) {
			throw Problem.invalid("'charset' must name an encoding, such as UTF-8 or windows-1252.");
		}
	}

	private @Nullable DateOrder dateOrder() {
		return switch (get("dateOrder").toUpperCase(Locale.ROOT).replace('-', '_')) {
			case "" -> null;
			case "DAY_FIRST" -> DateOrder.DAY_FIRST;
			case "MONTH_FIRST" -> DateOrder.MONTH_FIRST;
			default -> throw Problem.invalid("'dateOrder' must be day-first or month-first.");
		};
	}

	private @Nullable Boolean header() {
		return switch (get("header")) {
			case "" -> null;
			case "true" -> true;
			case "false" -> false;
			default -> throw Problem.invalid("'header' must be true or false.");
		};
	}

}
