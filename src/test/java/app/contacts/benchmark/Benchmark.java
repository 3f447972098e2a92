package app.contacts.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import app.contacts.testing.Database;

/** {@code mvn -Pbenchmark}; see docs/performance.md. A wrong answer ends the run. */
public final class Benchmark {

	private Benchmark() {
	}

	public static void main(String[] arguments) throws Exception {
		Options options = Options.fromSystemProperties();
		Report report = new Report();
		try {
			Map<String, Timing> radicale = options.has("carddav") ? Radicale.measure(report) : Map.of();
			if (options.has("formats")) {
				Formats.measure(report);
			}
			for (Database kind : options.databases()) {
				if (options.has("start")) {
					StartUp.measure(kind, report);
				}
				if (options.has("files") || options.has("carddav")) {
					new BigBooks(kind, options, report).measure(radicale);
				}
				if (options.has("pages") || options.has("baseline") || options.has("crowd")) {
					new Growth(kind, options, report).measure();
				}
			}
			report.progress("Done");
		}
		finally {
			System.out.println(report);
			Files.writeString(Path.of("target", "benchmark.md"), report.toString());
		}
	}

}
