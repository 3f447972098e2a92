package app.contacts.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

import app.contacts.testing.Database;

/** What to run. The defaults are in the {@code benchmark} profile of the POM. */
record Options(List<Integer> sizes, List<Database> databases, List<String> parts, int rounds, int seconds) {

	private static final List<String> PARTS = List.of("pages", "baseline", "release", "crowd", "start", "files",
			"formats", "carddav");

	Options {
		Assert.isTrue(PARTS.containsAll(parts), "benchmark.parts takes some of " + PARTS);
		Assert.isTrue(sizes.stream().allMatch((size) -> size > 0 && size % 1_000 == 0),
				"benchmark.sizes takes multiples of 1000");
		Assert.isTrue(rounds > 0 && seconds > 0, "benchmark.rounds and benchmark.seconds must be positive");
	}

	static Options fromSystemProperties() {
		return new Options(values("sizes").map(Integer::valueOf).sorted().toList(),
				values("databases").map((name) -> Database.valueOf(name.toUpperCase(Locale.ROOT))).toList(),
				values("parts").toList(), Integer.getInteger("benchmark.rounds", 0),
				Integer.getInteger("benchmark.seconds", 0));
	}

	boolean has(String part) {
		return this.parts.contains(part);
	}

	private static Stream<String> values(String option) {
		return Arrays.stream(StringUtils.tokenizeToStringArray(System.getProperty("benchmark." + option, ""), ","));
	}

}
