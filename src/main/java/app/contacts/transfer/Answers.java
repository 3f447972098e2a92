package app.contacts.transfer;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.card.DateOrder;
import app.contacts.format.ReadOptions;
import app.contacts.format.Target;
import app.contacts.support.Problem;

/** What someone said about how to read a file, as the fields of a form or a query. */
public record Answers(Map<String, String> fields) {

	private static final Pattern COLUMN = Pattern.compile("column\\.(\\d{1,5})");

	private static final Set<String> NAMES = Set.of("charset", "dateOrder", "header", "sheet");

	/** Keeps the fields that are answers, and refuses a wrong one. */
	static Answers of(Map<String, String> all) {
		Map<String, String> fields = new TreeMap<>(all);
		fields.entrySet()
			.removeIf((field) -> field.getValue().isEmpty()
					|| !(NAMES.contains(field.getKey()) || COLUMN.matcher(field.getKey()).matches()));
		Answers answers = new Answers(fields);
		answers.options();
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
