package app.contacts.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects figures and verdicts, and prints them as Markdown. */
final class Report {

	private final Instant start = Instant.now();

	/** By title, then row, then column. */
	private final Map<String, Map<String, Map<String, String>>> tables = new LinkedHashMap<>();

	private final List<String> verdicts = new ArrayList<>();

	/** Three digits are more than a second run repeats. */
	static String number(double value) {
		BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext((value < 10) ? 2 : 3));
		return String.format(Locale.ROOT,
				(rounded.doubleValue() < 1) ? "%.2f" : (rounded.doubleValue() < 100) ? "%.1f" : "%,.0f", rounded);
	}

	static String count(int value) {
		return String.format(Locale.ROOT, "%,d", value);
	}

	void progress(String step) {
		Duration spent = Duration.between(this.start, Instant.now());
		System.out.printf("%2d:%02d %s%n", spent.toMinutes(), spent.toSecondsPart(), step);
	}

	void figure(String table, String row, String column, Object value) {
		this.tables.computeIfAbsent(table, (title) -> new LinkedHashMap<>())
			.computeIfAbsent(row, (name) -> new LinkedHashMap<>())
			.put(column, value.toString());
	}

	void atLeast(String work, double factor, double target) {
		verdict(work, number(factor) + " times as fast", "at least " + number(target), factor >= target);
	}

	void atMost(String work, double factor, double target) {
		verdict(work, String.format(Locale.ROOT, "%.2f times the time", factor), "at most " + target, factor <= target);
	}

	void verdict(String work, String measured, String target, boolean met) {
		this.verdicts.add(line(Stream.of(work, measured, target, met ? "met" : "**missed**")));
	}

	@Override
	public String toString() {
		StringBuilder text = new StringBuilder("Times are milliseconds: median (p95), or median [n=samples].\n");
		this.tables.forEach((title, rows) -> {
			List<String> columns = rows.values().stream().flatMap((row) -> row.keySet().stream()).distinct().toList();
			text.append(heading(title, Stream.concat(Stream.of(""), columns.stream()).toList()));
			rows.forEach((name, row) -> text.append(line(
					Stream.concat(Stream.of(name), columns.stream().map((column) -> row.getOrDefault(column, ""))))));
		});
		return text + heading("Targets", List.of("Work", "Measured", "Target", "")) + String.join("", this.verdicts);
	}

	private static String heading(String title, List<String> columns) {
		return "\n## " + title + "\n\n" + line(columns.stream()) + "|---".repeat(columns.size()) + "|\n";
	}

	private static String line(Stream<String> cells) {
		return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
	}

}
