package app.contacts.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.springframework.util.Assert;

/**
 * {@code mvn -Pfuzz}: runs Jazzer on each parser in turn. Findings and the inputs that
 * reached new code stay in {@code target/fuzz}.
 */
public final class Fuzz {

	/**
	 * They follow every step of every regular expression, and no input here becomes one.
	 */
	private static final String SLOW_HOOKS = "com.code_intelligence.jazzer.sanitizers.RegexRoadblocks"
			+ File.pathSeparator + "com.code_intelligence.jazzer.sanitizers.RegexInjection";

	private static Parser parser;

	private Fuzz() {
	}

	/** The seconds for each, then the parsers with commas between them. */
	public static void main(String[] arguments) throws IOException, InterruptedException {
		List<String> failed = new ArrayList<>();
		for (String name : arguments[1].split(",")) {
			Path folder = Path.of("target", "fuzz", name);
			Path corpus = Files.createDirectories(folder.resolve("corpus"));
			for (byte[] seed : named(name).seeds()) {
				Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
			}
			// Jazzer's own hooks also fail an input that makes a parser open a
			// connection.
			Process jazzer = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
					"-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp",
					System.getProperty("java.class.path"), "com.code_intelligence.jazzer.Jazzer",
					"--target_class=" + Fuzz.class.getName(), "--target_args=" + name,
					"--instrumentation_includes=app.contacts.**", "--disabled_hooks=" + SLOW_HOOKS, "--keep_going=10",
					"--reproducer_path=" + folder, "-artifact_prefix=" + folder + "/",
					"-max_total_time=" + arguments[0], "-max_len=4096", "-timeout=25", corpus.toString())
				.inheritIO()
				.start();
			int status = jazzer.waitFor();
			try (Stream<Path> files = Files.list(folder)) {
				if (status != 0 || files.anyMatch((file) -> file.getFileName().toString().startsWith("crash-"))) {
					failed.add(name);
				}
			}
		}
		Assert.state(failed.isEmpty(), () -> "See target/fuzz for the findings in " + failed);
	}

	public static void fuzzerInitialize(String[] arguments) {
		parser = named(arguments[0]);
	}

	public static void fuzzerTestOneInput(byte[] input) throws IOException {
		parser.check(input);
	}

	private static Parser named(String name) {
		return Parser.valueOf(name.toUpperCase(Locale.ROOT));
	}

}
